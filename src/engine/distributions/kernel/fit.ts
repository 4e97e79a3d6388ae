/** From a sample to the centres, weights and default width of a Kernel distribution. */
import { StatcoderError } from '../../errors.js';
import type { Evaluator } from '../../family.js';
import { isCensoredAt, type Sample, weightAt } from '../../fitting/sample.js';
import { midpoint } from '../../forms/segment.js';
import { exponentOf } from '../../intrinsics.js';
import { exp, log } from '../../math/elementary.js';
import { NUMBER_NAME } from '../../math/format.js';
import { countUpTo } from './mixture.js';

/** The median absolute deviation of a normal distribution, to the digits that MATLAB uses. */
const NORMAL_DEVIATION = 0.6745;

/** The distinct values on the line, in order. */
export function distinctValues(sample: Sample, toLine: Evaluator): Float64Array {
  const sorted = new Float64Array(sample.values.length);
  for (let row = 0; row < sorted.length; row++) {
    // Adding zero turns −0 into 0.
    sorted[row] = toLine(weightAt(sample, row) > 0 ? sample.values[row] : sample.max) + 0;
  }
  sorted.sort();
  let length = 1;
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] > sorted[length - 1]) sorted[length++] = sorted[i];
  }
  return sorted.subarray(0, length);
}

/** The total frequency at each of the values, with a factor for each kind of row. */
export function tally(
  sample: Sample,
  toLine: Evaluator,
  values: Float64Array,
  perFailure: number,
  perCensored: number,
): Float64Array {
  const counts = new Float64Array(values.length);
  for (let row = 0; row < sample.values.length; row++) {
    const weight = weightAt(sample, row) * (isCensoredAt(sample, row) ? perCensored : perFailure);
    if (weight > 0) counts[countUpTo(values, toLine(sample.values[row])) - 1] += weight;
  }
  return counts;
}

/** The two values in the middle when all are ranked by their distance from a point. */
function middlePair(
  values: Float64Array,
  counts: Float64Array,
  total: number,
  from: number,
): readonly [number, number] {
  let right = countUpTo(values, from);
  let left = right - 1;
  let passed = 0;
  let first = from;
  let second = from;
  for (let step = 0; step < values.length && passed <= total / 2; step++) {
    const goesLeft =
      left >= 0 && (right === values.length || from - values[left] < values[right] - from);
    const i = goesLeft ? left-- : right++;
    second = values[i];
    if (passed < total / 2) first = second;
    passed += counts[i];
  }
  return [first, second];
}

/** The width that is best for normal data, from a robust estimate of their spread. */
function defaultWidth(values: Float64Array, counts: Float64Array, total: number): number {
  if (values.length === 1) return 1;
  const [low, high] = middlePair(values, counts, total, -Infinity);
  const median = midpoint(low, high);
  const [near, far] = middlePair(values, counts, total, median);
  const deviation = midpoint(Math.abs(near - median), Math.abs(far - median));
  const sigma =
    deviation > 0 ? deviation / NORMAL_DEVIATION : values[values.length - 1] - values[0];
  const width = sigma * exp(log(4 / (3 * total)) / 5);
  if (width > 0 && width < Infinity) return width;
  throw new StatcoderError(
    'no-estimate',
    `the Kernel width is beyond the range of a ${NUMBER_NAME}: rescale data`,
  );
}

/**
 * Overwrites `counts` with the running sums of the Kaplan–Meier weights, and `values` with those
 * that have any; returns how many do. A censored row passes its weight on to the rows above it,
 * and the largest value keeps what reaches it.
 */
function accumulate(
  values: Float64Array,
  counts: Float64Array,
  failures: Float64Array,
  total: number,
): number {
  let atRisk = total;
  let share = 1;
  let sum = 0;
  let length = 0;
  for (let i = 0; i < values.length; i++) {
    const count = counts[i];
    const failed = i === values.length - 1 ? count : failures[i];
    const next = sum + share * failed;
    atRisk -= count;
    if (failed < count) share *= (atRisk + count - failed) / atRisk;
    if (next > sum) {
      sum = next;
      values[length] = values[i];
      counts[length++] = sum;
    }
  }
  return length;
}

export function fitKernel(
  sample: Sample,
  toLine: Evaluator,
  width: number | undefined,
): readonly [bandwidth: number, centres: Float64Array, sums: Float64Array] {
  // Released headers have a status for this, which they would lose if a comparison were proved true.
  const isOutside = (x: number): boolean => exponentOf(toLine(x)) === exponentOf(Infinity);
  if (isOutside(sample.min) || isOutside(sample.max)) {
    throw new StatcoderError(
      'outside-support',
      'data for Kernel must lie strictly inside its support',
    );
  }
  const values = distinctValues(sample, toLine);
  const counts = tally(sample, toLine, values, 1, 1);
  const failures = sample.censoring === undefined ? counts : tally(sample, toLine, values, 1, 0);
  const bandwidth = width ?? defaultWidth(values, counts, sample.count);
  const length = accumulate(values, counts, failures, sample.count);
  return [bandwidth, values.subarray(0, length), counts.subarray(0, length)];
}
