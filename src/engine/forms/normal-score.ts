/** Families in which some rising function of X, its score, is standard normal. */
import type { Draws, Evaluator, Family } from '../family.js';
import { type Blocks, LANES, mapLanes, newBlock } from '../math/block.js';
import {
  INVERSE_SQRT_2PI,
  normalCdf,
  normalDepthOf,
  normalInverse,
  normalInverseAt,
  normalLogCdf,
  rootOfBell,
} from '../math/normal.js';
import { drawsFromNormal } from './draws.js';

type FromScore = 'cdf' | 'survival' | 'logCdf' | 'logSurvival' | 'icdf' | 'inverseSurvival';

/**
 * A loop for each stage. Without SIMD the processor overlaps only short chains of operations, and
 * V8 inlines only a callee that never changes.
 */
function inStages<P extends readonly number[]>(
  score: (parameters: P) => Evaluator,
  point: (parameters: P) => Evaluator,
): Blocks<P> {
  // A point mass is left to the evaluators.
  const oneOrNaN = (parameters: P): number => (parameters[1] > 0 ? 1 : NaN);
  return {
    suit: 'javascript',
    tail(parameters, isUpper) {
      const scoreOf = score(parameters);
      const sign = (isUpper ? -1 : 1) * oneOrNaN(parameters);
      return (points) => {
        mapLanes(points, scoreOf, points);
        for (let lane = 0; lane < LANES; lane++) points[lane] = normalCdf(sign * points[lane]);
      };
    },
    icdf(parameters) {
      const pointAt = point(parameters);
      const one = oneOrNaN(parameters);
      const depths = newBlock();
      return (points) => {
        for (let lane = 0; lane < LANES; lane++) depths[lane] = normalDepthOf(points[lane]);
        for (let lane = 0; lane < LANES; lane++) {
          points[lane] = one * normalInverseAt(points[lane], depths[lane]);
        }
        mapLanes(points, pointAt, points);
      };
    },
  };
}

/**
 * The tails and quantiles, from the score of a point and the point with a score. The second
 * parameter is the spread.
 */
export function formulasFromScore<P extends readonly number[]>(
  score: (parameters: P) => Evaluator,
  point: (parameters: P) => Evaluator,
): Pick<Family<P>, FromScore | 'blocks'> {
  // Written out, because V8 inlines no callee of a closure that all six would share.
  return {
    cdf(parameters) {
      const scoreOf = score(parameters);
      return (x) => normalCdf(scoreOf(x));
    },
    survival(parameters) {
      const scoreOf = score(parameters);
      return (x) => normalCdf(-scoreOf(x));
    },
    logCdf(parameters) {
      const scoreOf = score(parameters);
      return (x) => normalLogCdf(scoreOf(x));
    },
    logSurvival(parameters) {
      const scoreOf = score(parameters);
      return (x) => normalLogCdf(-scoreOf(x));
    },
    icdf(parameters) {
      const pointAt = point(parameters);
      return (p) => pointAt(normalInverse(p));
    },
    inverseSurvival(parameters) {
      const pointAt = point(parameters);
      return (q) => pointAt(-normalInverse(q));
    },
    blocks: inStages(score, point),
  };
}

export function fromNormalScore<P extends readonly number[]>(
  score: (parameters: P) => Evaluator,
  point: (parameters: P) => Evaluator,
): Pick<Family<P>, FromScore | 'blocks'> & Draws<P> {
  return { ...formulasFromScore(score, point), ...drawsFromNormal(point) };
}

/** φ(z) × rootSlope², which neither factor's range can spoil. */
export const densityAtScore = (z: number, rootSlope: number): number => {
  const root = rootOfBell(z);
  return root === 0 ? 0 : root * rootSlope * INVERSE_SQRT_2PI * (root * rootSlope);
};
