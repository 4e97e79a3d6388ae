/** The loops that the incomplete gamma and beta functions share, for one point and for a block. */
import { failToConverge } from '../errors.js';
import { type Block, LANES, newBlock } from './block.js';
import { EPSILON } from './format.js';

/** A sum or a continued fraction is complete when it changes by less than this share. */
export const NEGLIGIBLE = 0.45 * EPSILON;

/** No series or fraction needs more than about 110 terms in the region where it is used. */
export const MAX_TERMS = 200;

export type Term = readonly [numerator: number, denominator: number];

/** A convergent, its denominator and the one before, and the determinant of the two convergents. */
interface Convergent {
  readonly value: number;
  readonly below: number;
  readonly lastBelow: number;
  /** Zero once the value has settled, which then stays as it is. */
  readonly determinant: number;
}

/** Two steps of Wallis's recurrence for the denominators, and the change that they make. */
function advance(from: Convergent, [a1, b1]: Term, [a2, b2]: Term): Convergent {
  const lastBelow = b1 * from.below + a1 * from.lastBelow;
  const below = b2 * lastBelow + a2 * from.below;
  const halfway = from.determinant * a1;
  const determinant = halfway * a2;
  const goesOn = Math.abs(determinant) > Math.abs(NEGLIGIBLE * from.value * (below * lastBelow));
  return {
    value: from.value + (halfway * b2) / (below * from.below),
    below,
    lastBelow,
    determinant: goesOn ? determinant : 0,
  };
}

/** first + a₁ / (b₁ + a₂ / (b₂ + …)). The terms must be scaled so that their products stay in range. */
export function continuedFraction(first: number, terms: (n: number) => Term): number {
  // Apart, because V8 would allocate an object that one pass hands to the next.
  let [value, below, lastBelow, determinant] = [first, 1, 0, 1];
  for (let n = 1; n < MAX_TERMS; n += 2) {
    const from = { value, below, lastBelow, determinant };
    ({ value, below, lastBelow, determinant } = advance(from, terms(n), terms(n + 1)));
    if (determinant === 0) return value;
  }
  return failToConverge();
}

/** Replaces the `first` in each of so many lanes by its continuedFraction. */
export function continuedFractions(
  terms: (n: number) => (lane: number) => Term,
): (values: Block, count: number) => void {
  const below = newBlock();
  const lastBelow = newBlock();
  const determinant = newBlock();
  return (values, count) => {
    for (let lane = 0; lane < count; lane++) {
      below[lane] = 1;
      lastBelow[lane] = 0;
      determinant[lane] = 1;
    }
    for (let n = 1; n < MAX_TERMS; n += 2) {
      const odd = terms(n);
      const even = terms(n + 1);
      let pending = 0;
      for (let lane = 0; lane < count; lane++) {
        const from = {
          value: values[lane],
          below: below[lane],
          lastBelow: lastBelow[lane],
          determinant: determinant[lane],
        };
        const to = advance(from, odd(lane), even(lane));
        values[lane] = to.value;
        below[lane] = to.below;
        lastBelow[lane] = to.lastBelow;
        determinant[lane] = to.determinant;
        pending |= to.determinant === 0 ? 0 : 1;
      }
      if (pending === 0) return;
    }
    failToConverge();
  };
}
