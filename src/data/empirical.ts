/** A sample's own distribution, and its distance from a fitted one. Runs in a browser too. */
import { type Columns, isCensoredAt, readSample, weightAt } from '../engine/fitting/sample.js';
import type { Distribution } from '../engine/index.js';

export interface Empirical {
  /** The distinct values, ascending. */
  readonly values: Float64Array;
  /** How often each was observed, and how often censored. */
  readonly observed: Float64Array;
  readonly censored: Float64Array;
  /** The Kaplan–Meier estimate of P(X ≤ value): without censoring, the plain share. */
  readonly cdf: Float64Array;
  readonly count: number;
  readonly failures: number;
}

/** How many elements of an ascending array are below x. */
export function countBelow(ascending: ArrayLike<number>, x: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** In place, since `filter` is slow on a large typed array. */
function distinctValues(columns: Columns): Float64Array {
  const sorted = new Float64Array(columns.values)
    .map((x, row) => (weightAt(columns, row) > 0 ? x : Infinity))
    .sort();
  let length = 0;
  for (const x of sorted) if (x < Infinity && x !== sorted[length - 1]) sorted[length++] = x;
  return sorted.subarray(0, length);
}

export function empiricalOf(columns: Columns): Empirical {
  const { count, failures } = readSample(columns);
  const values = distinctValues(columns);
  const observed = new Float64Array(values.length);
  const censored = new Float64Array(values.length);
  for (let row = 0; row < columns.values.length; row++) {
    const weight = weightAt(columns, row);
    const counts = isCensoredAt(columns, row) ? censored : observed;
    if (weight > 0) counts[countBelow(values, columns.values[row])] += weight;
  }
  let atRisk = count;
  let survival = 1;
  const cdf = observed.map((events, i) => {
    survival *= 1 - events / atRisk;
    atRisk -= events + censored[i];
    return 1 - survival;
  });
  return { values, observed, censored, cdf, count, failures };
}

/** The empirical cdf just below the value of an index. */
export function cdfBefore({ cdf }: Empirical, index: number): number {
  return index === 0 ? 0 : cdf[index - 1];
}

/** The least value whose cdf reaches p; the greatest if censoring keeps the cdf below p. */
export function quantile({ values, cdf }: Empirical, p: number): number {
  return values[Math.min(countBelow(cdf, p), values.length - 1)];
}

/**
 * The Kolmogorov–Smirnov distance over the range of the data. Both cdfs rise, so the ends of a run
 * of values bound the gap inside it, and most runs need no look at the fitted cdf.
 */
export function ksDistance(sample: Empirical, pd: Distribution, isDiscrete: boolean): number {
  const { values, cdf } = sample;
  let distance = 0;
  const measure = (i: number): number => {
    const at = pd.cdf(values[i]);
    const before = isDiscrete ? pd.cdf(values[i] - 1) : at;
    distance = Math.max(distance, Math.abs(cdf[i] - at), Math.abs(cdfBefore(sample, i) - before));
    return at;
  };
  const last = values.length - 1;
  const runs = [[0, measure(0), last, measure(last)]];
  for (const [low, atLow, high, atHigh] of runs) {
    if (high - low < 2 || Math.max(cdf[high - 1] - atLow, atHigh - cdf[low]) <= distance) continue;
    const middle = (low + high) >>> 1;
    const atMiddle = measure(middle);
    runs.push([low, atLow, middle, atMiddle], [middle, atMiddle, high, atHigh]);
  }
  return distance;
}
