import { failToConverge } from '../errors.js';
import { IS_SINGLE } from '../intrinsics.js';
import { exactProduct } from '../math/exact.js';
import { LAST_WHOLE } from '../math/format.js';
import { MAX_ATTEMPTS } from './attempts.js';
import { nextWord } from './twister.js';

const TWO_TO_26 = 67108864;
const TWO_TO_MINUS_24 = 5.960464477539063e-8;
const TWO_TO_MINUS_53 = 1.1102230246251565e-16;

const leadingBits = (first: number): number => (first >>> 8) * TWO_TO_MINUS_24;

/**
 * The 53 bits that two words give, as a number in [0, 1). A float has the first 24. Where those are
 * all zero it has half a step, since another try would leave the stream that doubles follow.
 */
export const fractionOfWords = (first: number, second: number): number =>
  IS_SINGLE
    ? first >>> 8 === 0
      ? TWO_TO_MINUS_24 / 2
      : leadingBits(first)
    : ((first >>> 5) * TWO_TO_26 + (second >>> 6)) * TWO_TO_MINUS_53;

/** At most 2²⁴ (1 − u), for the fraction u of any two words that start with this one. */
export const stepsBelowOne = (first: number): number => ~first >>> 8;

/** Whether `uniform` takes any two words that start with this one, and needs no others. */
export const isSurelyPositive = (first: number): boolean => first >>> 8 !== 0;

/** A uniform draw from two words of the stream, never 0 or 1. */
export function uniform(): number {
  if (IS_SINGLE) return fractionOfWords(nextWord(), nextWord());
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const u = fractionOfWords(nextWord(), nextWord());
    if (u > 0) return u;
  }
  return failToConverge();
}

/** ⌊count × uniform⌋. Floats take 48 bits of the draw, as 24 would favour some of a large count. */
export function uniformIndex(count: number): number {
  if (!IS_SINGLE || count > LAST_WHOLE) return Math.floor(count * uniform());
  const first = nextWord();
  const following = (((first >>> 5) & 7) << 21) | (nextWord() >>> 11);
  const { high, low } = exactProduct(count, leadingBits(first));
  const whole = Math.floor(high);
  const rest = high - whole + low + count * following * (TWO_TO_MINUS_24 * TWO_TO_MINUS_24);
  return Math.min(whole + Math.floor(rest), count - 1);
}
