/** Families in which some rising function of X, its score, is standard normal. */
import type { Evaluator, Family } from '../family.js';
import {
  INVERSE_SQRT_2PI,
  normalCdf,
  normalInverse,
  normalLogCdf,
  rootOfBell,
} from '../math/normal.js';
import { standardNormal } from '../random/normal.js';

type FromScore = 'cdf' | 'survival' | 'logCdf' | 'logSurvival' | 'icdf' | 'inverseSurvival';

/** The tails, quantiles and sampler, from the score of a point and the point with a score. */
export function fromNormalScore<P extends readonly number[]>(
  score: (parameters: P) => Evaluator,
  point: (parameters: P) => Evaluator,
): Pick<Family<P>, FromScore | 'sampler'> {
  const ofScore = (tail: Evaluator) => (parameters: P) => {
    const scoreOf = score(parameters);
    return (x: number) => tail(scoreOf(x));
  };
  const atScore = (quantile: Evaluator) => (parameters: P) => {
    const pointAt = point(parameters);
    return (p: number) => pointAt(quantile(p));
  };
  return {
    cdf: ofScore(normalCdf),
    survival: ofScore((z) => normalCdf(-z)),
    logCdf: ofScore(normalLogCdf),
    logSurvival: ofScore((z) => normalLogCdf(-z)),
    icdf: atScore(normalInverse),
    inverseSurvival: atScore((q) => -normalInverse(q)),
    sampler(parameters) {
      const pointAt = point(parameters);
      return () => pointAt(standardNormal());
    },
  };
}

/** φ(z) × rootSlope², which neither factor's range can spoil. */
export const densityAtScore = (z: number, rootSlope: number): number => {
  const root = rootOfBell(z);
  return root === 0 ? 0 : root * rootSlope * INVERSE_SQRT_2PI * (root * rootSlope);
};
