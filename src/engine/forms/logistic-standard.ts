/** The logistic distribution of unit scale, under Logistic, Loglogistic and Burr. */
import type { Evaluator, ParameterValues } from '../family.js';
import { exp, log1p, log1pexp } from '../math/elementary.js';
import { LIFT, LIFT_BITS, TINY } from '../math/format.js';
import { drawsFromUniform } from './draws.js';
import type { Tails } from './hazard.js';

function logisticCdf(z: number): number {
  const odds = exp(-Math.abs(z));
  return (z < 0 ? odds : 1) / (1 + odds);
}

/** log(p / (1 − p)), accurate in relative terms near one half and down to the least number. */
function logit(p: number): number {
  const tail = p < 0.5 ? p : 1 - p;
  const isTiny = tail < TINY;
  const size = log1p((1 - 2 * tail) / (isTiny ? tail * LIFT : tail));
  const distance = size + (isTiny ? LIFT_BITS * Math.LN2 : 0);
  return p < 0.5 ? -distance : distance;
}

/** Both tails at z and their logarithms, from one exponential and one logarithm. */
export function logisticTails(z: number): {
  readonly lower: number;
  readonly upper: number;
  readonly logLower: number;
  readonly logUpper: number;
} {
  const odds = exp(-Math.abs(z));
  const larger = 1 / (1 + odds);
  const logLarger = -log1p(odds);
  return {
    lower: z < 0 ? odds * larger : larger,
    upper: z < 0 ? larger : odds * larger,
    logLower: z < 0 ? logLarger + z : logLarger,
    logUpper: z < 0 ? logLarger : logLarger - z,
  };
}

export function logisticTerms(
  z: number,
  isCensored: boolean,
  isLeft: boolean,
): readonly [slope: number, curvature: number] {
  const { lower, upper } = logisticTails(z);
  return isCensored
    ? [isLeft ? upper : -lower, -lower * upper]
    : [upper - lower, -2 * lower * upper];
}

/** The tails, quantiles and sampler of a family in which `standardise(x)` is standard logistic. */
export function fromLogOdds<P extends ParameterValues>(
  standardise: (parameters: P) => Evaluator,
  inverse: (parameters: P) => Evaluator,
): Tails<P> {
  const atPoint =
    (standard: Evaluator) =>
    (parameters: P): Evaluator => {
      const logOdds = standardise(parameters);
      return (x) => standard(logOdds(x));
    };
  const atProbability =
    (standard: Evaluator) =>
    (parameters: P): Evaluator => {
      const place = inverse(parameters);
      return (p) => place(standard(p));
    };
  return {
    cdf: atPoint(logisticCdf),
    survival: atPoint((z) => logisticCdf(-z)),
    logCdf: atPoint((z) => 0 - log1pexp(-z)),
    logSurvival: atPoint((z) => 0 - log1pexp(z)),
    icdf: atProbability(logit),
    inverseSurvival: atProbability((q) => 0 - logit(q)),
    ...drawsFromUniform(atProbability(logit)),
  };
}

/** The location and scale of the logistic distribution that has this mean and deviation. */
export function logisticWith([mean, deviation]: readonly [number, number]): readonly [
  mu: number,
  sigma: number,
] {
  return [mean, (deviation * Math.sqrt(3)) / Math.PI];
}
