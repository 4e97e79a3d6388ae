import type { Family, ParameterValues } from '../family.js';
import { isCensoredAt, type Sample, weightAt } from './sample.js';
import { sumTerms } from './sums.js';

/** The part of a family that its likelihood needs. */
export type Density<P extends ParameterValues> = Pick<
  Family<P>,
  'logPdf' | 'logSurvival' | 'logLikelihood' | 'fitting'
>;

/** A row's log-likelihood: its log-density, or its log-survival if it is censored. */
export function rowTerm<P extends ParameterValues>(
  family: Density<P>,
  sample: Sample,
  parameters: P,
): (x: number, isCensored: boolean) => number {
  const logPdf = family.fitting?.rowLogLikelihood?.(parameters) ?? family.logPdf(parameters);
  if (sample.censoring === undefined) return (x) => logPdf(x);
  const logSurvival = family.logSurvival(parameters);
  return (x, isCensored) => (isCensored ? logSurvival(x) : logPdf(x));
}

/** −Σ frequency × each row's term. */
export function negativeLogLikelihood<P extends ParameterValues>(
  family: Density<P>,
  sample: Sample,
  parameters: P,
): number {
  if (family.logLikelihood !== undefined) return -family.logLikelihood(sample, parameters);
  const termOf = rowTerm(family, sample, parameters);
  return 0 - sumTerms(sample, (x, isCensored) => [termOf(x, isCensored)])[0];
}

/** The log-likelihood with a rounding that does not grow with the sample, for taking differences. */
export function smoothLogLikelihood<P extends ParameterValues>(
  family: Density<P>,
  sample: Sample,
  parameters: P,
): number {
  const termOf = rowTerm(family, sample, parameters);
  let sum = 0;
  let lost = 0;
  for (let row = 0; row < sample.values.length; row++) {
    const weight = weightAt(sample, row);
    if (weight === 0) continue;
    const term = weight * termOf(sample.values[row], isCensoredAt(sample, row));
    const next = sum + term;
    const added = next - sum;
    lost += sum - (next - added) + (term - added);
    sum = next;
  }
  return Number.isFinite(sum) ? sum + lost : sum;
}
