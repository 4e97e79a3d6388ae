import { failToConverge } from '../errors.js';
import { MAX_ATTEMPTS } from './attempts.js';
import { nextWord } from './twister.js';

const TWO_TO_26 = 67108864;
const TWO_TO_MINUS_53 = 1.1102230246251565e-16;

/** A uniform draw of 53 bits from two words of the stream, never 0 or 1. */
export function uniform(): number {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const high = nextWord() >>> 5;
    const low = nextWord() >>> 6;
    if ((high | low) !== 0) return (high * TWO_TO_26 + low) * TWO_TO_MINUS_53;
  }
  return failToConverge();
}
