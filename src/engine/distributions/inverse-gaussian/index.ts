import type { Evaluator, Family } from '../../family.js';
import { pointAtRootGap } from '../../forms/root-gap.js';
import { LOG_SQRT_2PI } from '../../math/constants.js';
import { log } from '../../math/elementary.js';
import { INVERSE_SQRT_2PI, rootOfBell } from '../../math/normal.js';
import { standardNormal } from '../../random/normal.js';
import { uniform } from '../../random/uniform.js';
import { inverseGaussianFitting } from './fit.js';
import {
  logProbability,
  type Parameters,
  probability,
  quantile,
  scoring,
  type Tail,
  tailAt,
  variation,
} from './tails.js';

function ofTail(value: (tail: Tail) => number): (parameters: Parameters) => Evaluator {
  return (parameters) => {
    const scoresOf = scoring(parameters);
    return (x) => value(tailAt(scoresOf(x)));
  };
}

/** f(x) = √(lambda / 2πx³) exp(−lambda (x − mu)² / (2 mu² x)), for x > 0. */
export const inverseGaussian: Family<Parameters> = {
  name: 'InverseGaussian',
  parameters: [
    { name: 'mu', default: 1, domain: 'positive', isScale: true },
    { name: 'lambda', default: 1, domain: 'positive', isScale: true },
  ],
  discrete: false,

  support: () => [0, Infinity],
  mean: ([mu]) => mu,
  variance(parameters) {
    const deviation = parameters[0] * variation(parameters);
    return deviation * deviation;
  },

  pdf(parameters) {
    const scoresOf = scoring(parameters);
    return (x) => {
      const { a, r } = scoresOf(x);
      const rootSlope = Math.sqrt(r) / Math.sqrt(x);
      // Not densityAtScore, whose exponential the tails do not have in flash.
      const root = rootOfBell(a);
      return root === 0 ? 0 : root * rootSlope * INVERSE_SQRT_2PI * (root * rootSlope);
    };
  },
  logPdf([mu, lambda]) {
    const scoresOf = scoring([mu, lambda]);
    const logFactor = 0.5 * log(lambda) - LOG_SQRT_2PI;
    return (x) => {
      const { a } = scoresOf(x);
      return x <= 0 ? -Infinity : logFactor - 1.5 * log(x) - 0.5 * a * a;
    };
  },
  cdf: ofTail((tail) => probability(tail, false)),
  survival: ofTail((tail) => probability(tail, true)),
  logCdf: ofTail((tail) => logProbability(tail, false)),
  logSurvival: ofTail((tail) => logProbability(tail, true)),
  icdf: (parameters) => quantile(parameters, false),
  inverseSurvival: (parameters) => quantile(parameters, true),

  /** Michael, Schucany and Haas: a² is chi-square, and a uniform picks one of its two roots. */
  sampler([mu, lambda]) {
    const unit = variation([mu, lambda]);
    return () => {
      const gap = unit * Math.abs(standardNormal());
      const smaller = pointAtRootGap(mu, -gap);
      return uniform() * (1 + smaller / mu) <= 1 ? smaller : pointAtRootGap(mu, gap);
    };
  },

  fitting: inverseGaussianFitting,
};
