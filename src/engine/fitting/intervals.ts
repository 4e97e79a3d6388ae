import { exp } from '../math/elementary.js';
import { normalInverse } from '../math/normal.js';
import { chiSquareInverse, chiSquareInverseUpper } from '../math/special.js';
import type { Covariance, FitSummary, Interval } from './fitting.js';

function margin(variance: number, alpha: number): number {
  return -normalInverse(alpha / 2) * Math.sqrt(variance);
}

/** estimate ± z·se. A held parameter, whose variance is zero, repeats its value. */
export function linearInterval(estimate: number, variance: number, alpha: number): Interval {
  const reach = margin(variance, alpha);
  return [estimate - reach, estimate + reach];
}

/** estimate × exp(± z·se / estimate), which stays positive. */
function logInterval(estimate: number, variance: number, alpha: number): Interval {
  const factor = variance === 0 ? 1 : exp(margin(variance, alpha) / estimate);
  return [estimate / factor, estimate * factor];
}

/** What multiplies an estimate to give its exact interval, when degrees × estimate / truth is chi-square. */
export function chiSquareFactors(degrees: number, alpha: number): Interval {
  return [
    degrees / chiSquareInverseUpper(alpha / 2, degrees),
    degrees / chiSquareInverse(alpha / 2, degrees),
  ];
}

/** The `intervals` of a fit with a normal approximation, linear or log, for each parameter. */
export function waldIntervals(
  ...kinds: readonly ('linear' | 'log')[]
): (
  estimate: readonly number[],
  covariance: Covariance,
  summary: FitSummary,
  alpha: number,
) => readonly Interval[] {
  return (estimate, covariance, _summary, alpha) =>
    kinds.map((kind, i) =>
      kind === 'log'
        ? logInterval(estimate[i], covariance[i][i], alpha)
        : linearInterval(estimate[i], covariance[i][i], alpha),
    );
}
