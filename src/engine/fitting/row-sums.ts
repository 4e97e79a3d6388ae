/** Sums of several terms over rows that have two ends. */
import { hasVectors, IS_SINGLE } from '../intrinsics.js';
import { carriedOver } from '../math/exact.js';
import { eachRow, type Observations } from './observations.js';
import { LANES } from './sums.js';

type Terms = (lower: number, upper: number) => readonly number[];
type Add = (k: number, part: number) => void;

function fillTerms(terms: Terms, ends: Float64Array, parts: Float64Array): void {
  for (let lane = 0; lane < LANES; lane++) {
    terms(ends[lane], ends[LANES + lane]).forEach((term, k) => {
      parts[k * LANES + lane] = term;
    });
  }
}

function addByBlocks(data: Observations, terms: Terms, count: number, add: Add): void {
  const ends = new Float64Array(2 * LANES).fill(data.max);
  const weights = new Float64Array(LANES);
  const parts = new Float64Array(count * LANES);
  const addBlock = (rows: number): void => {
    fillTerms(terms, ends, parts);
    for (let lane = 0; lane < rows; lane++) {
      for (let k = 0; k < count; k++) add(k, weights[lane] * parts[k * LANES + lane]);
    }
  };
  let waiting = 0;
  eachRow(data, (lower, upper, weight) => {
    const lane = waiting % LANES;
    ends[lane] = lower;
    ends[LANES + lane] = upper;
    weights[lane] = weight;
    waiting = (lane + 1) % LANES;
    if (waiting === 0) addBlock(LANES);
  });
  addBlock(waiting % LANES);
}

/**
 * Σ frequency × terms(lower, upper), in the order of the rows. Where `terms` is straight-line code,
 * vectors work it out for a block of rows at once.
 */
export function sumRowTerms<T extends readonly number[]>(
  data: Observations,
  terms: (lower: number, upper: number) => T,
): T {
  const shape = terms(data.max, data.max);
  const count = shape.length;
  // Each term's sum, and for floats then what each has lost.
  const sums = new Float64Array(IS_SINGLE ? 2 * count : count);
  const add: Add = (k, term) => {
    const part = IS_SINGLE ? term + sums[count + k] : term;
    if (IS_SINGLE) sums[count + k] = carriedOver(sums[k], part);
    sums[k] += part;
  };
  if (hasVectors()) addByBlocks(data, terms, count, add);
  else
    eachRow(data, (lower, upper, weight) =>
      terms(lower, upper).forEach((term, k) => add(k, weight * term)),
    );
  return shape.map((_, k) => sums[k]) as readonly number[] as T;
}
