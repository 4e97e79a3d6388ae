import type { Columns } from '../engine/fitting/sample.js';
import type { Empirical } from './empirical.js';

/** Beyond this many distinct values, slow work is done on about `CONDENSED_VALUES` of them. */
export const MOST_VALUES_IN_FULL = 20_000;
export const CONDENSED_VALUES = 2000;

/**
 * The sample as weighted rows, with runs of up to `longestRun` neighbouring values merged into
 * their mean. Runs shorten towards each end, where single values decide a fit. With runs of 1
 * nothing is lost.
 */
export function condense(sample: Empirical, longestRun: number): Columns {
  const { values, observed, censored } = sample;
  const rows = { values: [] as number[], censoring: [] as number[], frequency: [] as number[] };
  for (let start = 0, end: number; start < values.length; start = end) {
    const fromEnd = Math.min(start, values.length - start);
    end = start + Math.max(1, Math.min(longestRun, Math.floor(fromEnd / 32)));
    for (const counts of [observed, censored]) {
      let [weight, offset] = [0, 0];
      for (let i = start; i < end; i++) {
        weight += counts[i];
        offset += counts[i] * (values[i] - values[start]);
      }
      if (weight === 0) continue;
      rows.values.push(values[start] + offset / weight);
      rows.censoring.push(counts === censored ? 1 : 0);
      rows.frequency.push(weight);
    }
  }
  return {
    values: new Float64Array(rows.values),
    censoring: new Float64Array(rows.censoring),
    frequency: new Float64Array(rows.frequency),
  };
}
