import { StatcoderError } from '../errors.js';
import { hasVectors, IS_SINGLE } from '../intrinsics.js';
import { carriedOver } from '../math/exact.js';
import { HUGE, LAST_WHOLE } from '../math/format.js';
import { extremesByLanes, LEAST_FOR_LANES } from './extremes.js';

/** The caller's columns, never copied. Read them through `weightAt` and `isCensoredAt`. */
export interface Columns {
  readonly values: ArrayLike<number>;
  readonly censoring: ArrayLike<number | boolean> | undefined;
  readonly frequency: ArrayLike<number | boolean> | undefined;
  /** Every value of the family lies above this, so a row that is right-censored here says nothing. */
  readonly floor?: number;
}

/** Checked columns: at least one row counts, and every value that counts is finite. */
export interface Sample extends Columns {
  /** The total frequency of the rows that count. */
  readonly count: number;
  /** The part of `count` that is not censored; above zero, unless rows are censored on both sides. */
  readonly failures: number;
  /** Whether a row is left-censored. Where no flag can be negative, the compiler sees that none is. */
  readonly hasLeft?: boolean;
  readonly min: number;
  readonly max: number;
}

/** How many times a row counts: zero when any of its cells is NaN, or it says nothing. */
export function weightAt({ values, censoring, frequency, floor }: Columns, row: number): number {
  const weight = frequency === undefined ? 1 : Number(frequency[row]);
  const flag = censoring === undefined ? 0 : Number(censoring[row]);
  if (censoring !== undefined && values[row] <= (floor ?? -Infinity) && flag === 1) return 0;
  if (flag < 0 && values[row] === Infinity) return 0;
  return Number.isNaN(values[row]) || Number.isNaN(flag) || Number.isNaN(weight) ? 0 : weight;
}

/** On either side, for a row that counts. */
export function isCensoredAt({ censoring }: Columns, row: number): boolean {
  return censoring !== undefined && Number(censoring[row]) !== 0;
}

export function isLeftAt({ censoring }: Columns, row: number): boolean {
  return censoring !== undefined && Number(censoring[row]) < 0;
}

/** What a row adds to a sum. A left-censored row is censored too. */
export type OfRow<T> = (x: number, isCensored: boolean, isLeft: boolean) => T;

/** Σ frequency × term(value) over the rows that count, censored or not. */
export function sumOver(sample: Columns, term: OfRow<number>): number {
  let sum = 0;
  let carry = -0;
  for (let row = 0; row < sample.values.length; row++) {
    const weight = weightAt(sample, row);
    if (!(weight > 0)) continue;
    const part =
      weight * term(sample.values[row], isCensoredAt(sample, row), isLeftAt(sample, row)) + carry;
    carry = carriedOver(sum, part);
    sum += part;
  }
  return sum;
}

export function readSample(columns: Columns, takesLeft = false): Sample {
  const { values, censoring, frequency, floor } = columns;
  if (censoring !== undefined) checkCensoring(censoring, values.length, takesLeft ? -1 : 0);
  if (frequency !== undefined) checkFrequency(frequency, values.length);
  let count = 0;
  let failures = 0;
  let hasLeft = false;
  let min = Infinity;
  let max = -Infinity;
  if (
    censoring === undefined &&
    frequency === undefined &&
    hasVectors() &&
    values.length >= LEAST_FOR_LANES
  ) {
    const [least, greatest] = extremesByLanes(values);
    // Which zero is the extreme depends on the order of the rows.
    if (least <= greatest && least !== 0 && greatest !== 0)
      [count, failures, min, max] = [values.length, values.length, least, greatest];
  }
  const isRead = count > 0;
  for (let row = 0; row < values.length && !isRead; row++) {
    const weight = weightAt(columns, row);
    if (weight === 0) continue;
    count += weight;
    if (takesLeft && isLeftAt(columns, row)) hasLeft = true;
    // A product, since a branch on the flag would be mispredicted in shuffled data.
    else failures += censoring === undefined ? weight : weight * (1 - Number(censoring[row]));
    if (values[row] < min) min = values[row];
    if (values[row] > max) max = values[row];
  }
  // Beyond the whole numbers that floats hold, a plain sum of frequencies may have stalled.
  if (IS_SINGLE && frequency !== undefined && count >= LAST_WHOLE) {
    count = sumOver(columns, () => 1);
    failures = sumOver(columns, (_, isCensored) => (isCensored ? 0 : 1));
  }
  requireRows(columns, count, min, max);
  // Released headers have a status for this even where nothing is censored.
  if (failures === 0) {
    if (!hasLeft) throw new StatcoderError('no-estimate', 'every value of data is censored');
    if (!hasRightRows(columns)) failForOneSide();
  }
  return { values, censoring, frequency, floor, count, failures, hasLeft, min, max };
}

export function failForOneSide(): never {
  throw new StatcoderError('no-estimate', 'every value of data is censored, on the same side');
}

function hasRightRows(columns: Columns): boolean {
  for (let row = 0; row < columns.values.length; row++) {
    if (weightAt(columns, row) > 0 && !isLeftAt(columns, row)) return true;
  }
  return false;
}

/**
 * Some value is known to be at most the first number, and some at least the second. Unless
 * `isWidest`, it stops at the first two that are apart.
 */
export function spanOf(sample: Sample, isWidest: boolean): readonly [low: number, high: number] {
  if (sample.censoring === undefined) return [sample.min, sample.max];
  let [low, high] = [Infinity, -Infinity];
  for (let row = 0; row < sample.values.length && (isWidest || low >= high); row++) {
    if (weightAt(sample, row) === 0) continue;
    const [x, flag] = [sample.values[row], Number(sample.censoring[row])];
    if (x < low && flag <= 0) low = x;
    if (x > high && flag >= 0) high = x;
  }
  return [low, high];
}

export function requireRows(columns: Columns, count: number, min: number, max: number): void {
  if (count === 0) throw new StatcoderError('empty-sample', 'data has no value to fit');
  if (!Number.isFinite(min) || !Number.isFinite(max)) {
    throw new StatcoderError('outside-support', 'data has an infinite value');
  }
  if (columns.frequency !== undefined && count > HUGE) {
    throw new StatcoderError(
      'invalid-option',
      'the total frequency is so large that sums overflow',
    );
  }
}

/** Whether any flag is below zero. The compiler sees that no boolean or unsigned one can be. */
export function hasLeftCensoring(censoring: ArrayLike<number | boolean>): boolean {
  for (let row = 0; row < censoring.length; row++) if (Number(censoring[row]) < 0) return true;
  return false;
}

/** Whether the column is sound, and changes nothing. */
export function isUncensored(censoring: ArrayLike<number | boolean>, rows: number): boolean {
  for (let row = 0; row < censoring.length; row++) if (Number(censoring[row]) !== 0) return false;
  return censoring.length === rows;
}

export function checkLength(name: string, length: number, rows: number): void {
  if (length !== rows) {
    throw new StatcoderError('size-mismatch', `${name} has ${length} values but data has ${rows}`);
  }
}

/** `least` is −1 for a fit that takes left-censored values. */
export function checkCensoring(
  censoring: ArrayLike<number | boolean>,
  rows: number,
  least = 0,
): void {
  checkLength('censoring', censoring.length, rows);
  for (let row = 0; row < censoring.length; row++) {
    const flag = Number(censoring[row]);
    if (flag * (1 - flag) !== 0 && !Number.isNaN(flag) && !(least < 0 && flag === least)) {
      throw new StatcoderError(
        'invalid-option',
        `censoring must be 0 or 1, or -1 where the fit takes that, not ${flag}`,
      );
    }
  }
}

export function checkFrequency(frequency: ArrayLike<number | boolean>, rows: number): void {
  checkLength('frequency', frequency.length, rows);
  for (let row = 0; row < frequency.length; row++) {
    const weight = Number(frequency[row]);
    if (!(Number.isInteger(weight) && weight >= 0) && !Number.isNaN(weight)) {
      throw new StatcoderError(
        'invalid-option',
        `frequency must be whole numbers, zero or more, not ${weight}`,
      );
    }
  }
}
