import { exponentOf, hasVectors, IS_SINGLE, powerOfTwo } from '../intrinsics.js';
import { carriedOver } from '../math/exact.js';
import { LEAST_EXPONENT } from '../math/format.js';
import { isCensoredAt, isLeftAt, type OfRow, type Sample, weightAt } from './sample.js';

export const LANES = 16;
/** After so many rows, lanes of floats are emptied into totals, so that rounding does not build up. */
const STRETCH = 64 * LANES;

type Terms = OfRow<readonly number[]>;

/**
 * Σ frequency × terms(value, censored), for several terms in one pass. Rows are dealt out to lanes
 * that each keep their own sums, so the pass vectorises when `terms` is straight-line code, and
 * the order of the additions is fixed. `terms` may also be called for rows that do not count.
 */
export function sumTerms<T extends readonly number[]>(sample: Sample, terms: OfRow<T>): T {
  const shape = terms(sample.max, false, false);
  // Each term's lanes, and for floats then each one's total.
  const sums = new Float64Array(shape.length * (IS_SINGLE ? LANES + 1 : LANES));
  if (hasVectors()) addByBlocks(sample, terms, sums);
  else addByRows(sample, terms, sums);
  return shape.map(
    (_, k) => sumOfLanes(sums, k * LANES) + (IS_SINGLE ? sums[shape.length * LANES + k] : -0),
  ) as readonly number[] as T;
}

/** For terms whose left-censored branch would keep the usual sample, which has none, from vectorising. */
export function sumSidedTerms<T extends readonly number[]>(sample: Sample, terms: OfRow<T>): T {
  if (sample.hasLeft !== true && hasVectors())
    return sumTerms(sample, (x, isCensored) => terms(x, isCensored, false));
  return sumTerms(sample, (x, isCensored, isLeft) =>
    terms(x, isCensored, sample.hasLeft === true && isLeft),
  );
}

const endsStretch = (row: number): boolean => row >= STRETCH && row % STRETCH === 0;

function emptyLanes(sums: Float64Array): void {
  const count = Math.floor(sums.length / (LANES + 1));
  for (let k = 0; k < count; k++) {
    const part = sumOfLanes(sums, k * LANES);
    for (let lane = 1; lane < LANES; lane++) sums[k * LANES + lane] = 0;
    sums[k * LANES] = carriedOver(sums[count * LANES + k], part);
    sums[count * LANES + k] += part;
  }
}

function addByRows(sample: Sample, terms: Terms, sums: Float64Array): void {
  for (let row = 0; row < sample.values.length; row++) {
    if (IS_SINGLE && endsStretch(row)) emptyLanes(sums);
    const weight = weightAt(sample, row);
    if (!(weight > 0)) continue;
    terms(sample.values[row], isCensoredAt(sample, row), isLeftAt(sample, row)).forEach(
      (term, k) => {
        sums[k * LANES + (row % LANES)] += sample.frequency === undefined ? term : weight * term;
      },
    );
  }
}

/** Whether every row counts once and none is censored, so that a whole block needs only copying. */
export function isPlainSample({ values, frequency, count, failures }: Sample): boolean {
  return frequency === undefined && count === values.length && failures === values.length;
}

function addByBlocks(sample: Sample, terms: Terms, sums: Float64Array): void {
  const values = new Float64Array(LANES);
  const weights = new Float64Array(LANES).fill(1);
  const flags = new Float64Array(LANES);
  const rows = sample.values.length;
  const isPlain = isPlainSample(sample);
  for (let first = 0; first < rows; first += LANES) {
    if (IS_SINGLE && endsStretch(first)) emptyLanes(sums);
    if (first + LANES <= rows && isPlain) {
      for (let lane = 0; lane < LANES; lane++) values[lane] = sample.values[first + lane];
    } else {
      for (let lane = 0; lane < LANES; lane++) {
        const row = first + lane;
        const weight = row < rows ? weightAt(sample, row) : 0;
        weights[lane] = weight;
        values[lane] = weight > 0 && row < rows ? sample.values[row] : sample.max;
        flags[lane] = weight > 0 && row < rows ? Number(sample.censoring?.[row] ?? 0) : 0;
      }
    }
    for (let lane = 0; lane < LANES; lane++) {
      const weight = weights[lane];
      const flag = sample.censoring === undefined ? 0 : flags[lane];
      terms(values[lane], flag !== 0, flag < 0).forEach((term, k) => {
        sums[k * LANES + lane] += weight > 0 ? weight * term : 0;
      });
    }
  }
}

function sumOfLanes(sums: Float64Array, first: number): number {
  let sum = 0;
  for (let lane = 0; lane < LANES; lane++) sum += sums[first + lane];
  return sum;
}

/** A power of two that brings `magnitude` near one: sums of values so scaled cannot overflow. */
export function normaliser(magnitude: number): number {
  return powerOfTwo(-Math.min(exponentOf(magnitude), -LEAST_EXPONENT));
}

/** The same for all values from `least` to `greatest`. */
export const normaliserOver = (least: number, greatest: number): number =>
  normaliser(-least > greatest ? -least : greatest);
