/**
 * The gamma and beta distributions seen from their peak.
 *
 * The density of log x, or of the log-odds, is peak × exp(−deviance). Let h² = 1/a + 1/b,
 * p = a / (a + b) and q = 1 − p; the gamma distribution is the limit of a large b. In the variable
 * w = ±h √(2 deviance), that density is a normal one of variance h², times 1 + Σ cₙ wⁿ. Each cₙ is
 * a polynomial gₙ(pq), times q − p if n is odd. Temme's uniform expansion follows by parts.
 */
import { type Block, LANES, mapLanes, type TailBlock } from './block.js';
import { HUGE, TINY } from './format.js';
import {
  roughQuantileRatio,
  SADDLE_LIMITS,
  SADDLE_POLYNOMIALS,
  SADDLE_TERMS,
} from './generated/saddle.js';
import { log, unitDeviance } from './log.js';
import { normalScaledTail } from './normal.js';
import type { Tail } from './tail.js';

/** The expansion is exact to rounding while h² and w² / 2 are below these. */
export const GREATEST_VARIANCE = 1 / 20;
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
  const ratio = x / p;
  if (excess > HUGE) return gap;
  if (excess <= -0.5 && ratio < TINY) return gap - k * (log(x) - log(p));
  return k * unitDeviance(excess, ratio);
};

/** k log(k / mean) + mean − k for k > 0 and mean ≥ 0, within 8 ulp: nothing cancels near k = mean. */
export function deviance(k: number, mean: number): number {
  return devianceByGap(k, mean - k, mean, k);
}

/** Whether `saddleTail` applies, given an h² that is small enough, and the deviance. */
export const isNearSaddle = (variance: number, depth: number): boolean =>
  variance * depth <= GREATEST_DEPTH;

/** Passes on the coefficients of the expansion's series in w, from the highest. */
function eachSaddleTerm(
  coefficient: Coefficients,
  variance: number,
  take: (term: number, n: number) => void,
): void {
  let next = 0;
  let afterNext = 0;
  for (let n = SADDLE_TERMS; n >= 1; n--) {
    const term = coefficient(n) + (n + 1) * variance * afterNext;
    take(term, n);
    afterNext = next;
    next = term;
  }
}

function signedOffset(variance: number, depth: number, isUpper: boolean): number {
  return (isUpper ? 1 : -1) * Math.sqrt(2 * depth) * Math.sqrt(variance);
}

const normalPart = (depth: number): number => normalScaledTail(Math.sqrt(2 * depth));

/** The tail on the far side of a point from the peak, by the uniform expansion. */
export function saddleTail(
  coefficient: Coefficients,
  variance: number,
  peak: number,
  depth: number,
  isUpper: boolean,
): Tail {
  const w = signedOffset(variance, depth, isUpper);
  let sum = 0;
  eachSaddleTerm(coefficient, variance, (term) => {
    sum = sum * w + term;
  });
  const factor = normalPart(depth) + (isUpper ? peak : -peak) * variance * sum;
  return { isUpper, exponent: -depth, factor, slope: peak };
}

/**
 * Sets the side and the factor of saddleTail where it applies. A positive gap is above the peak.
 * The last two blocks are room to work in.
 */
export function saddleTails(
  coefficient: Coefficients,
  variance: number,
  peak: number,
): (gaps: Block, tails: TailBlock, offsets: Block, sums: Block) => void {
  const terms = new Float64Array(SADDLE_TERMS);
  let hasTerms = false;
  return (gaps, tails, offsets, sums) => {
    if (!hasTerms) {
      eachSaddleTerm(coefficient, variance, (term, n) => {
        terms[n - 1] = term;
      });
      hasTerms = true;
    }
    for (let lane = 0; lane < LANES; lane++) {
      offsets[lane] = signedOffset(variance, -tails.exponent[lane], gaps[lane] > 0);
      sums[lane] = 0;
    }
    for (let n = SADDLE_TERMS - 1; n > 0; n -= 2) {
      const [higher, lower] = [terms[n], terms[n - 1]];
      for (let lane = 0; lane < LANES; lane++)
        sums[lane] = (sums[lane] * offsets[lane] + higher) * offsets[lane] + lower;
    }
    const normalParts = offsets;
    mapLanes(tails.exponent, (exponent) => normalPart(-exponent), normalParts);
    for (let lane = 0; lane < LANES; lane++) {
      const isUpper = gaps[lane] > 0;
      const isNear = isNearSaddle(variance, -tails.exponent[lane]);
      const factor = normalParts[lane] + (isUpper ? peak : -peak) * variance * sums[lane];
      const [oldSide, oldFactor] = [tails.isUpper[lane], tails.factor[lane]];
      tails.isUpper[lane] = isNear ? (isUpper ? 1 : 0) : oldSide;
      tails.factor[lane] = isNear ? factor : oldFactor;
    }
  };
}

/**
 * Roughly how far log x, or the log-odds, lies from the peak at the point with the given
 * logarithms of its tails, from the first terms of the inverted expansion.
 */
export function saddleOffset(
  coefficient: Coefficients,
  variance: number,
): (logLower: number, logUpper: number) => number {
  const spread = Math.sqrt(variance);
  const [c1, c2, c3, c4, c5] = [1, 2, 3, 4, 5].map((n) => coefficient(n));
  const cube = (c1 * c1 * c1) / 3;
  const shift = variance * (c1 + variance * (2 * c3 - cube));
  const stretch = 1 + variance * (c2 - 0.5 * c1 * c1);
  const bend = variance * (c3 - c1 * c2 + cube);
  const [d1, d2, d3, d4, d5] = [c1 / 2, c2 / 3, c3 / 4, c4 / 5, c5 / 6];
  return (logLower, logUpper) => {
    const isLow = logLower < logUpper;
    const depth = -Math.LN2 - (isLow ? logLower : logUpper);
    const normal = depth * roughQuantileRatio(Math.sqrt(depth + 0.25)) * (isLow ? -spread : spread);
    const corrected = shift + normal * (stretch + normal * bend);
    const capped = corrected < GUESSING_REACH ? corrected : GUESSING_REACH;
    const w = capped > -GUESSING_REACH ? capped : -GUESSING_REACH;
    return w * (1 + w * (d1 + w * (d2 + w * (d3 + w * (d4 + w * d5)))));
  };
}
