/** Families in which some rising function of X, its score, is standard normal. */
import type { Draws, Evaluator, Family } from '../family.js';
import { type Block, type Blocks, LANES, mapLanes } from '../math/block.js';
import {
  BELL_UNIT,
  bellTimes,
  INVERSE_SQRT_2PI,
  LAST_ROOT_Z,
  normalCdf,
  normalInverse,
  normalLogCdf,
} from '../math/normal.js';
import { drawsFromNormal } from './draws.js';

type FromScore = 'cdf' | 'survival' | 'logCdf' | 'logSurvival' | 'icdf' | 'inverseSurvival';

function toChances(scores: Block, sign: number): void {
  for (let lane = 0; lane < LANES; lane++) scores[lane] = normalCdf(sign * scores[lane]);
}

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
        toChances(points, sign);
      };
    },
    icdf(parameters) {
      const pointAt = point(parameters);
      const one = oneOrNaN(parameters);
      return (points) => {
        for (let lane = 0; lane < LANES; lane++) points[lane] = one * normalInverse(points[lane]);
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
  const density = bellTimes(z, rootSlope * INVERSE_SQRT_2PI, 1, rootSlope * BELL_UNIT);
  return Math.abs(z) > LAST_ROOT_Z ? 0 : density;
};
