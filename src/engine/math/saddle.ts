/**
 * The gamma and beta distributions seen from their peak.
 *
 * The density of log x, or of the log-odds, is peak × exp(−deviance). Let h² = 1/a + 1/b,
 * p = a / (a + b) and q = 1 − p; the gamma distribution is the limit of a large b. In the variable
 * w = ±h √(2 deviance), that density is a normal one of variance h², times 1 + Σ cₙ wⁿ. Each cₙ is
 * a polynomial gₙ(pq), times q − p if n is odd. Temme's uniform expansion follows by parts.
 */
import { log, log1pmx } from './elementary.js';
import { SADDLE_LIMITS, SADDLE_POLYNOMIALS, SADDLE_TERMS } from './generated/saddle.js';
import { normalInverse, normalScaledTail } from './normal.js';
import type { Tail } from './tail.js';

/** The expansion is exact to rounding while h² and w² / 2 are below these. */
const GREATEST_VARIANCE = 1 / 50;
const GREATEST_DEPTH = 1 / 8;

/** Up to this h², and this |w|, the expansion still gives a fair first guess at a quantile. */
export const GUESSING_VARIANCE = 2.5;
const GUESSING_REACH = 2.5;

/** The cₙ of a distribution, for n from 1. */
export type Coefficients = (n: number) => number;

export const gammaCoefficients: Coefficients = (n) => SADDLE_LIMITS[n - 1];

export function betaCoefficients(p: number, q: number): Coefficients {
  return (n) => {
    // Polynomial k has ⌊k / 2⌋ + 1 coefficients, and this is their total before n.
    const first = (n >> 1) * ((n - 1) >> 1) + n - 1;
    let sum = 0;
    for (let k = n >> 1; k >= 0; k--) sum = sum * (p * q) + SADDLE_POLYNOMIALS[first + k];
    return n & 1 ? (q - p) * sum : sum;
  };
}

/** `deviance`, for a caller that knows gap = mean − k, and mean / k = x / p, better than the mean. */
export const devianceByGap = (k: number, gap: number, x: number, p: number): number => {
  const excess = gap / k;
  if (excess > -0.5) return excess > 1e300 ? gap : -k * log1pmx(excess);
  const ratio = x / p;
  return gap - k * (ratio > 1e-300 ? log(ratio) : log(x) - log(p));
};

/** k log(k / mean) + mean − k for k > 0 and mean ≥ 0, within 8 ulp: nothing cancels near k = mean. */
export function deviance(k: number, mean: number): number {
  return devianceByGap(k, mean - k, mean, k);
}

/** Whether `saddleTail` applies, given h² and the deviance. */
export const isNearSaddle = (variance: number, depth: number): boolean =>
  variance <= GREATEST_VARIANCE && variance * depth <= GREATEST_DEPTH;

/** The tail on the far side of a point from the peak, by the uniform expansion. */
export function saddleTail(
  coefficient: Coefficients,
  variance: number,
  peak: number,
  depth: number,
  isUpper: boolean,
): Tail {
  const z = Math.sqrt(2 * depth);
  const w = (isUpper ? z : -z) * Math.sqrt(variance);
  let sum = 0;
  let next = 0;
  let afterNext = 0;
  for (let n = SADDLE_TERMS; n >= 1; n--) {
    const term = coefficient(n) + (n + 1) * variance * afterNext;
    sum = sum * w + term;
    afterNext = next;
    next = term;
  }
  const skew = peak * variance * sum;
  const factor = normalScaledTail(z) + (isUpper ? skew : -skew);
  return { isUpper, exponent: -depth, factor, slope: peak };
}

/**
 * Roughly how far log x, or the log-odds, lies from the peak at the point with the given tails,
 * from the first terms of the inverted expansion.
 */
export function saddleOffset(
  coefficient: Coefficients,
  variance: number,
): (lower: number, upper: number) => number {
  const spread = Math.sqrt(variance);
  const [c1, c2, c3, c4, c5] = [1, 2, 3, 4, 5].map((n) => coefficient(n));
  const cube = (c1 * c1 * c1) / 3;
  const shift = variance * (c1 + variance * (2 * c3 - cube));
  const stretch = 1 + variance * (c2 - 0.5 * c1 * c1);
  const bend = variance * (c3 - c1 * c2 + cube);
  return (lower, upper) => {
    const z = normalInverse(Math.min(lower, upper));
    const normal = (lower < upper ? z : -z) * spread;
    const corrected = shift + normal * (stretch + normal * bend);
    const w = Math.max(-GUESSING_REACH, Math.min(corrected, GUESSING_REACH));
    return w * (1 + w * (c1 / 2 + w * (c2 / 3 + w * (c3 / 4 + w * (c4 / 5 + w * (c5 / 6))))));
  };
}
