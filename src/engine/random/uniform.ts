import { failToConverge } from '../errors.js';
import { MAX_ATTEMPTS } from './attempts.js';
import { nextWord } from './twister.js';

const TWO_TO_26 = 67108864;
const TWO_TO_MINUS_53 = 1.1102230246251565e-16;

/** The 53 bits that two words give, as a number in [0, 1). */
export const fractionOfWords = (first: number, second: number): number =>
  ((first >>> 5) * TWO_TO_26 + (second >>> 6)) * TWO_TO_MINUS_53;

/** A uniform draw of 53 bits from two words of the stream, never 0 or 1. */
export function uniform(): number {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const u = fractionOfWords(nextWord(), nextWord());
    if (u > 0) return u;
  }
  return failToConverge();
}
