import type { Family, ParameterValues } from '../family.js';
import { isCensoredAt, type Sample, weightAt } from './sample.js';

/** The part of a family that its likelihood needs. */
export type Density<P extends ParameterValues> = Pick<
  Family<P>,
  'logPdf' | 'logSurvival' | 'fitting'
>;

/** −Σ frequency × log f(x), with the survival in place of the density for a censored row. */
export function negativeLogLikelihood<P extends ParameterValues>(
  family: Density<P>,
  sample: Sample,
  parameters: P,
): number {
  const whole = family.fitting?.logLikelihood;
  if (whole !== undefined) return -whole(sample, parameters);
  const logPdf = family.fitting?.rowLogLikelihood?.(parameters) ?? family.logPdf(parameters);
  const logSurvival = sample.censoring === undefined ? undefined : family.logSurvival(parameters);
  let sum = 0;
  // Differences of this sum stand in for derivatives, so its rounding must not grow with the sample.
  let lost = 0;
  for (let row = 0; row < sample.values.length; row++) {
    const weight = weightAt(sample, row);
    if (weight === 0) continue;
    const x = sample.values[row];
    const isCensored = logSurvival !== undefined && isCensoredAt(sample, row);
    const term = -weight * (isCensored ? logSurvival(x) : logPdf(x));
    const next = sum + term;
    const added = next - sum;
    lost += sum - (next - added) + (term - added);
    sum = next;
  }
  return Number.isFinite(sum) ? sum + lost : sum;
}
