/** The loops that the incomplete gamma and beta functions share. */
import { failToConverge } from '../errors.js';

/** A sum or a continued fraction is complete when it changes by less than this share. */
export const NEGLIGIBLE = 1e-16;

/** No series or fraction needs more than about 110 terms in the region where it is used. */
export const MAX_TERMS = 200;

/** Below this shape the lower tail comes too close to 1 for the upper one to be its complement. */
export const SMALL_SHAPE = 0.5;

/**
 * first + a₁ / (b₁ + a₂ / (b₂ + …)), by Wallis's recurrences, which need no division. The terms
 * must be scaled so that their products stay in range. Leaving `first` out of the recurrences
 * keeps their rounding to the lesser part of the result.
 */
export function continuedFraction(
  first: number,
  terms: (n: number) => readonly [numerator: number, denominator: number],
): number {
  let above = 0;
  let below = 1;
  let lastAbove = 1;
  let lastBelow = 0;
  let determinant = 1;
  for (let n = 1; n <= MAX_TERMS; n++) {
    const [numerator, denominator] = terms(n);
    const nextAbove = denominator * above + numerator * lastAbove;
    const nextBelow = denominator * below + numerator * lastBelow;
    determinant *= numerator;
    if (Math.abs(determinant) <= NEGLIGIBLE * Math.abs((first * nextBelow + nextAbove) * below)) {
      return first + nextAbove / nextBelow;
    }
    lastAbove = above;
    lastBelow = below;
    above = nextAbove;
    below = nextBelow;
  }
  return failToConverge();
}

/** a Σ tₙ / (a + n) for n ≥ 1, where t₀ = 1 and tₙ = tₙ₋₁ × growth(n) / n. */
export function smallShapeSeries(a: number, growth: (n: number) => number): number {
  let term = 1;
  let sum = 0;
  for (let n = 1; n <= MAX_TERMS; n++) {
    term *= growth(n) * (1 / n);
    sum += term * (1 / (a + n));
    if (Math.abs(term) <= NEGLIGIBLE) return a * sum;
  }
  return failToConverge();
}
