import type { Family, ParameterValues } from '../family.js';
import { IS_SINGLE } from '../intrinsics.js';
import { exp, log, log1mexp } from '../math/elementary.js';
import { exactSum } from '../math/exact.js';
import { CANCELLING_SHARE, EPSILON } from '../math/format.js';
import { pointAlong, shortMean } from '../solve/lobatto.js';
import { eachRow, type Observations } from './observations.js';
import type { Sample } from './sample.js';
import { sumSidedTerms, sumTerms } from './sums.js';

/** The part of a family that its likelihood needs. */
export type Density<P extends ParameterValues> = Pick<
  Family<P>,
  'discrete' | 'logPdf' | 'logCdf' | 'logSurvival' | 'logLikelihood' | 'fitting'
>;

/** A function of a row's two ends. */
export type RowTerm = (lower: number, upper: number) => number;

/** −Σ frequency × the log-density, or the log-tail of a censored row. It vectorises. */
export function negativeLogLikelihood<P extends ParameterValues>(
  family: Density<P>,
  sample: Sample,
  parameters: P,
): number {
  if (family.logLikelihood !== undefined) return -family.logLikelihood(sample, parameters);
  const logPdf = family.fitting?.rowLogLikelihood?.(parameters) ?? family.logPdf(parameters);
  if (sample.censoring === undefined) return 0 - sumTerms(sample, (x) => [logPdf(x)])[0];
  const logSurvival = family.logSurvival(parameters);
  if (family.fitting?.takesLeft !== true) {
    return 0 - sumTerms(sample, (x, isCensored) => [isCensored ? logSurvival(x) : logPdf(x)])[0];
  }
  const logCdf = family.logCdf(parameters);
  const [sum] = sumSidedTerms(sample, (x, isCensored, isLeft) => [
    isLeft ? logCdf(x) : isCensored ? logSurvival(x) : logPdf(x),
  ]);
  return 0 - sum;
}

/** log P(lower < X ≤ upper): from the smaller tails, or from the density where those cancel. */
function logMassBetween<P extends ParameterValues>(family: Density<P>, parameters: P): RowTerm {
  const logPdf = family.logPdf(parameters);
  const logCdf = family.logCdf(parameters);
  const logSurvival = family.logSurvival(parameters);
  return (lower, upper) => {
    if (upper === Infinity) return logSurvival(lower);
    const below = logCdf(upper);
    if (lower === -Infinity) return below;
    const isLow = below < -Math.LN2;
    const larger = isLow ? below : logSurvival(lower);
    if (larger === -Infinity) return larger;
    const smaller = isLow ? logCdf(lower) : logSurvival(upper);
    const gap = larger < smaller ? 0 : larger - smaller;
    if (gap < CANCELLING_SHARE && !family.discrete) {
      const logCentre = logPdf(pointAlong(lower, upper, 0));
      const mean = shortMean((t) => exp(logPdf(pointAlong(lower, upper, t)) - logCentre));
      const isBetter = mean.error * gap < 64 * EPSILON * Math.max(1, -larger) * mean.value;
      if (isBetter) return logCentre + log(mean.value) + log(upper - lower);
    }
    return larger + log1mexp(-gap);
  };
}

/** The log-likelihood of a row that was sure to be seen. */
function untruncatedTerm<P extends ParameterValues>(
  family: Density<P>,
  data: Observations,
  parameters: P,
): RowTerm {
  const logPdf = family.fitting?.rowLogLikelihood?.(parameters) ?? family.logPdf(parameters);
  if (data.upper === undefined && data.censoring === undefined) return (x) => logPdf(x);
  const { window } = data;
  if (data.upper === undefined && window === undefined) {
    const logCdf = family.logCdf(parameters);
    const logSurvival = family.logSurvival(parameters);
    return (lower, upper) =>
      lower === upper ? logPdf(lower) : upper === Infinity ? logSurvival(lower) : logCdf(upper);
  }
  const logMass = logMassBetween(family, parameters);
  const [least, greatest] = window ?? [-Infinity, Infinity];
  return (lower, upper) =>
    lower === upper ? logPdf(lower) : logMass(Math.max(lower, least), Math.min(upper, greatest));
}

/** The logarithm of the chance that a value is seen at all. */
export function logChanceSeen<P extends ParameterValues>(
  family: Density<P>,
  { window }: Observations,
  parameters: P,
): number {
  return window === undefined ? 0 : logMassBetween(family, parameters)(window[0], window[1]);
}

/** A row's log-likelihood, given that it was seen. */
export function rowTerm<P extends ParameterValues>(
  family: Density<P>,
  data: Observations,
  parameters: P,
): RowTerm {
  const term = untruncatedTerm(family, data, parameters);
  if (data.window === undefined) return term;
  const logSeen = logChanceSeen(family, data, parameters);
  return (lower, upper) => term(lower, upper) - logSeen;
}

/** Σ frequency × term, with a rounding that does not grow with the sample. */
export function sumRows(data: Observations, termOf: RowTerm): number {
  let sum = 0;
  let lost = 0;
  eachRow(data, (lower, upper, weight) => {
    const term = weight * termOf(lower, upper);
    const next = sum + term;
    const added = next - sum;
    lost += sum - (next - added) + (term - added);
    sum = next;
    if (IS_SINGLE && Number.isFinite(sum)) {
      // In a long sum of floats, what was lost would grow until it lost much itself.
      const whole = exactSum(sum, lost);
      [sum, lost] = [whole.high, whole.low];
    }
  });
  return Number.isFinite(sum) ? sum + lost : sum;
}

/** The log-likelihood of any sample, smooth enough for taking differences. */
export function smoothLogLikelihood<P extends ParameterValues>(
  family: Density<P>,
  data: Observations,
  parameters: P,
): number {
  return sumRows(data, rowTerm(family, data, parameters));
}
