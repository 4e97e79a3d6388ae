/** A sum of logarithms as the logarithm of a product, whose powers of two are counted apart. */
import { exponentOf, hasVectors, IS_SINGLE, significandOf } from '../intrinsics.js';
import { carriedOver } from '../math/exact.js';
import { LEAST_EXPONENT } from '../math/format.js';
import { log, ordinaryLog } from '../math/log.js';
import { isCensoredAt, type Sample, weightAt } from './sample.js';
import { isPlainSample, sumTerms } from './sums.js';

const LANES = 8;

type Factor = (x: number, isCensored: boolean) => number;

/** How many blocks of rows a product can take, and then one more, and still be a normal number. */
function safeBlocks({ min, max }: Sample, factorOf: Factor): number {
  const least = Math.min(factorOf(min, false), factorOf(max, false));
  return Math.floor(LEAST_EXPONENT / Math.min(exponentOf(least), -2)) - 1;
}

/** Multiplies in as many blocks as is safe, and gives the next row. The last block is left over. */
function takeBlocks(
  sample: Sample,
  factorOf: Factor,
  start: number,
  products: Float64Array,
): number {
  const { values } = sample;
  const end = Math.min(start + safeBlocks(sample, factorOf) * LANES, values.length - 2 * LANES);
  let first = start;
  for (; first < end; first += LANES) {
    for (let lane = 0; lane < LANES; lane++)
      products[lane] *= factorOf(values[first + lane], false);
  }
  return first;
}

/**
 * Σ frequency × log factorOf(value), for a monotonic factor between TINY and 4. Each row adds an
 * error of at most half an EPSILON. Taking out a power of two rounds nothing, so vectors can do it
 * seldom and give the same bits.
 */
export function sumLogs(sample: Sample, factorOf: Factor): number {
  if (sample.frequency !== undefined)
    return sumTerms(sample, (x, isCensored) => [ordinaryLog(factorOf(x, isCensored))])[0];
  const { values } = sample;
  const products = new Float64Array(LANES).fill(1);
  let [twos, carry, row] = [0, -0, 0];
  while (row < values.length) {
    if (weightAt(sample, row) > 0) {
      const product = products[row % LANES] * factorOf(values[row], isCensoredAt(sample, row));
      products[row % LANES] = significandOf(product);
      const part = IS_SINGLE ? exponentOf(product) + carry : exponentOf(product);
      carry = carriedOver(twos, part);
      twos += part;
    }
    row++;
    // After a block of rows every lane is near one again.
    if (hasVectors() && row % LANES === 0 && isPlainSample(sample))
      row = takeBlocks(sample, factorOf, row, products);
  }
  let whole = 1;
  for (let lane = 0; lane < LANES; lane++) whole *= products[lane];
  return twos * Math.LN2 + log(whole);
}
