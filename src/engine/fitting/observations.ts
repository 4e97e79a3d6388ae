/** Any sample, as rows that are each an exact value or an interval: what the general fit reads. */
import { StatcoderError } from '../errors.js';
import type { Interval } from './fitting.js';
import {
  checkCensoring,
  checkFrequency,
  checkLength,
  type Columns,
  failForOneSide,
  requireRows,
  type Sample,
  weightAt,
} from './sample.js';

/** Columns whose `values` are the lower ends of intervals, if there are upper ones. */
export interface IntervalColumns extends Columns {
  readonly upper?: ArrayLike<number>;
}

/** Each pair is (lower, upper]: it holds what lies above the first number, up to the second. */
interface Rows extends IntervalColumns {
  /** Where the family has all its probability, whatever its free parameters. */
  readonly range?: Interval;
  /** Where a value had to be, to be seen at all. */
  readonly window?: Interval;
}

/** Checked rows. `min` and `max` are those of `pointIn`. A `Sample` is the simplest kind. */
export interface Observations extends Sample, Rows {
  /** About how many exact values would say as much. Without it, `failures`. */
  readonly size?: number;
  /** The weight that keeps a crowd of rows with an open end from outvoting the others. */
  readonly openShare?: number;
}

export function sizeOf({ size, failures }: Observations): number {
  return size ?? failures;
}

/** The same, given their log-likelihood: a crowd in an interval that is all but certain says little. */
export function sizeGiven(data: Observations, logLikelihood: number): number {
  const surprise = data.failures + 1 + Math.abs(logLikelihood);
  return surprise < sizeOf(data) ? surprise : sizeOf(data);
}

/** The ends of a row, as it was given. They are equal for an exact value. */
function endsAt({ values, upper, censoring }: Rows, row: number): Interval {
  const x = values[row];
  if (upper !== undefined) return [x, upper[row]];
  const flag = censoring === undefined ? 0 : Number(censoring[row]);
  return [flag < 0 ? -Infinity : x, flag > 0 ? Infinity : x];
}

/** The part of the line in which the rows lie. */
function limitsOf({ range, window }: Rows): Interval {
  return [
    Math.max(range?.[0] ?? -Infinity, window?.[0] ?? -Infinity),
    Math.min(range?.[1] ?? Infinity, window?.[1] ?? Infinity),
  ];
}

/**
 * Calls `visit` for each row that says something. The end of an interval that reaches past the
 * family's range or the window is open, and given as infinite.
 */
export function eachRow(
  rows: Rows,
  visit: (lower: number, upper: number, weight: number) => void,
): void {
  const [least, greatest] = limitsOf(rows);
  for (let row = 0; row < rows.values.length; row++) {
    const weight = weightAt(rows, row);
    const [from, to] = endsAt(rows, row);
    const lower = from < to && from <= least ? -Infinity : from;
    const upper = from < to && to >= greatest ? Infinity : to;
    const isCertain = lower === -Infinity && upper === Infinity;
    if (weight > 0 && !isCertain && !Number.isNaN(upper)) visit(lower, upper, weight);
  }
}

function pointOf(lower: number, upper: number): number {
  if (lower === -Infinity) return upper;
  return upper === Infinity || upper === lower ? lower : lower / 2 + upper / 2;
}

/** One value to stand for a row. */
export function pointIn({ min, max }: Observations, lower: number, upper: number): number {
  const point = pointOf(lower, upper);
  return point < min ? min : point > max ? max : point;
}

function checkRow(rows: Rows, lower: number, upper: number): void {
  if (rows.upper !== undefined && lower > upper) {
    throw new StatcoderError(
      'invalid-argument',
      `an interval of data must not end before it starts, as from ${lower} to ${upper}`,
    );
  }
  const isEmptyIn = ([least, greatest]: Interval): boolean =>
    lower < upper && (upper <= least || lower >= greatest);
  if (rows.range !== undefined && isEmptyIn(rows.range)) {
    throw new StatcoderError(
      'outside-support',
      `data has a censored value, from ${lower} to ${upper}, that is wholly outside the support`,
    );
  }
  const { window } = rows;
  if (window !== undefined && (isEmptyIn(window) || upper < window[0] || lower > window[1])) {
    throw new StatcoderError(
      'outside-support',
      `data has a value outside truncationBounds: ${pointOf(lower, upper)}`,
    );
  }
}

export function readObservations(
  { values, upper, censoring, frequency }: IntervalColumns,
  range: Interval,
  window: Interval | undefined,
): Observations {
  if (upper !== undefined) checkLength('upper', upper.length, values.length);
  if (censoring !== undefined) checkCensoring(censoring, values.length, -1);
  if (frequency !== undefined) checkFrequency(frequency, values.length);
  const rows = { values, upper, censoring, frequency, range, window };
  let [failures, between, left, right] = [0, 0, 0, 0];
  let [min, max] = [Infinity, -Infinity];
  let [lowestEnd, highestStart] = [Infinity, -Infinity];
  eachRow(rows, (from, to, weight) => {
    checkRow(rows, from, to);
    if (from === to) failures += weight;
    else if (from === -Infinity) left += weight;
    else if (to === Infinity) right += weight;
    else between += weight;
    const point = pointOf(from, to);
    if (point < min) min = point;
    if (point > max) max = point;
    if (to < lowestEnd) lowestEnd = to;
    if (from > highestStart) highestStart = from;
  });
  const count = failures + between + left + right;
  requireRows(rows, count, min, max);
  // Not as a difference from the count, in whose rounding a few failures can be lost.
  const size = failures + between + (left < right ? left : right);
  if (size === 0) failForOneSide();
  const openShare = Math.min(size / (left + right), 1);
  // An end far beyond these two, such as 1e30 for "never", says nothing of where values lie.
  const [low, high] =
    lowestEnd < highestStart ? [lowestEnd, highestStart] : [highestStart, lowestEnd];
  const width = high - low;
  if (min < low - width) min = low - width;
  if (max > high + width) max = high + width;
  return { ...rows, count, failures, min, max, size, openShare };
}

/** Whether one value would explain every row, so that a family could narrow onto it. */
export function shareOnePoint(rows: Rows): boolean {
  let [highestStart, lowestEnd] = [-Infinity, Infinity];
  eachRow(rows, (lower, upper) => {
    if (lower > highestStart) highestStart = lower;
    if (upper < lowestEnd) lowestEnd = upper;
  });
  return highestStart <= lowestEnd;
}
