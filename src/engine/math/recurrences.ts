/** The loops that the incomplete gamma and beta functions share, for one point and for a block. */
import { failToConverge } from '../errors.js';
import { type Block, newBlock } from './block.js';
import { EPSILON } from './format.js';

/** A sum or a continued fraction is complete when it changes by less than this share. */
export const NEGLIGIBLE = 0.45 * EPSILON;

/** No series or fraction needs more than about 110 terms in the region where it is used. */
export const MAX_TERMS = 200;

/** Not a tuple, which V8 would not take apart as well. */
export interface Term {
  readonly numerator: number;
  readonly denominator: number;
}

/** A convergent, its denominator and the one before, and the determinant of the two convergents. */
interface Convergent {
  readonly value: number;
  readonly below: number;
  readonly lastBelow: number;
  readonly determinant: number;
}

/** Two steps of Wallis's recurrence for the denominators, and the change that they make. */
function advance(from: Convergent, odd: Term, even: Term): Convergent {
  const lastBelow = odd.denominator * from.below + odd.numerator * from.lastBelow;
  const below = even.denominator * lastBelow + even.numerator * from.below;
  const halfway = from.determinant * odd.numerator;
  return {
    value: from.value + (halfway * even.denominator) / (below * from.below),
    below,
    lastBelow,
    determinant: halfway * even.numerator,
  };
}

/** Whether the last term counted beside an earlier value, which spares the wait for a division. */
const isUnsettled = (earlier: number, { below, lastBelow, determinant }: Convergent): boolean =>
  Math.abs(determinant) > Math.abs(NEGLIGIBLE * earlier * (below * lastBelow));

/** first + a₁ / (b₁ + a₂ / (b₂ + …)). The terms must be scaled so that their products stay in range. */
export function continuedFraction(first: number, terms: (n: number) => Term): number {
  // Apart, because V8 would allocate an object that one pass hands to the next.
  let [value, below, lastBelow, determinant] = [first, 1, 0, 1];
  for (let n = 1; n < MAX_TERMS; n += 2) {
    const to = advance({ value, below, lastBelow, determinant }, terms(n), terms(n + 1));
    if (!isUnsettled(value, to)) return to.value;
    ({ value, below, lastBelow, determinant } = to);
  }
  return failToConverge();
}

/** Replaces the `first` in each of so many lanes by its continuedFraction. */
export function continuedFractions(
  terms: (n: number) => (lane: number) => Term,
): (values: Block, count: number) => void {
  const below = newBlock();
  const lastBelow = newBlock();
  // Zero in a lane that has settled, whose value then stays as it is.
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
        const goesOn = isUnsettled(from.value, to);
        values[lane] = to.value;
        below[lane] = to.below;
        lastBelow[lane] = to.lastBelow;
        determinant[lane] = goesOn ? to.determinant : 0;
        pending |= goesOn ? 1 : 0;
      }
      if (pending === 0) return;
    }
    failToConverge();
  };
}
