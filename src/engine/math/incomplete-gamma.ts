/**
 * The regularised incomplete gamma function. No step of a loop waits for a division.
 */
import { failToConverge } from '../errors.js';
import { log } from './elementary.js';
import { EPSILON, HUGE } from './format.js';
import { gammaPeak, logGamma1p } from './log-gamma.js';
import { continuedFraction, MAX_TERMS, type Term } from './recurrences.js';
import {
  deviance,
  gammaCoefficients,
  GREATEST_VARIANCE,
  isNearSaddle,
  saddleTail,
} from './saddle.js';
import { SMALL_SHAPE, type SmallShape, smallShapeTail } from './small-shape.js';
import { emptyTail, type Tail, tailFromRatio } from './tail.js';

/** Under half an ulp: a block can go on adding such terms without changing a finished sum. */
export const LOST_IN_SUM = 0.225 * EPSILON;

/** All that depends only on a positive, finite shape. */
export interface GammaShape {
  readonly a: number;
  /** xᵃ e⁻ˣ / Γ(a) is peak × exp(−deviance(a, x)). */
  readonly peak: number;
  /** log Γ(1 + a), for a small shape only. */
  readonly logFactorial: number;
  /** How far beyond a the series give way to the continued fraction. */
  readonly reach: number;
}

export function gammaShape(a: number): GammaShape {
  const isSmall = a < SMALL_SHAPE;
  return {
    a,
    peak: gammaPeak(a),
    logFactorial: isSmall ? logGamma1p(a) : 0,
    reach: isSmall ? 1.5 - a : 0.5 + Math.sqrt(a),
  };
}

/** What the terms n and n + 1 of lowerRatio share beyond a power of x. */
export const pairWeight = (a: number, n: number): number => 1 / ((a + n) * (a + (n + 1)));

/**
 * The lower tail over xᵃ e⁻ˣ / Γ(a): Σ xⁿ / (a (a + 1) … (a + n)), two terms at a time. Where a
 * weight vanishes by overflow, the deviance is so vast that the sum is lost beside it.
 */
function lowerRatio(a: number, x: number): number {
  let lead = x;
  let sum = 1;
  for (let n = 1; n < MAX_TERMS; n += 2) {
    const share = lead * pairWeight(a, n);
    const pair = share * (a + (n + 1) + x);
    if (!(pair > LOST_IN_SUM * sum)) return sum / a;
    sum += pair;
    lead = share * (x * x);
  }
  return failToConverge();
}

/** Term n of Legendre's continued fraction, scaled by unit = 1 / (x − a + 1) to start at 1. */
export function legendreTerm(a: number, n: number, unit: number): Term {
  return { numerator: n * (a - n) * (unit * unit), denominator: 1 + 2 * n * unit };
}

/** The upper tail over xᵃ e⁻ˣ / Γ(a). */
function upperRatio(a: number, x: number): number {
  const unit = 1 / (x - a + 1);
  // The cap keeps the terms in range, where they are negligible either way.
  return unit / continuedFraction(1, (n) => legendreTerm(Math.min(a, HUGE), n, unit));
}

export function smallGammaShape({ a, logFactorial }: GammaShape): SmallShape {
  return {
    a,
    isUpper: false,
    growth: () => -1,
    logPower: (x) => a * log(x) - logFactorial,
    logDecay: (x) => -x,
  };
}

/** Both tails at any x. */
export function gammaTail(shape: GammaShape, x: number): Tail {
  const { a, peak, reach } = shape;
  if (!(x > 0 && x < Infinity)) return emptyTail(x > 0, x);
  const isUpper = x - a > reach;
  if (a < SMALL_SHAPE && !isUpper) return smallShapeTail(smallGammaShape(shape), x);
  const depth = deviance(a, x);
  if (1 / a <= GREATEST_VARIANCE && isNearSaddle(1 / a, depth)) {
    return saddleTail(gammaCoefficients, 1 / a, peak, depth, x > a);
  }
  return tailFromRatio(isUpper, -depth, peak, isUpper ? upperRatio(a, x) : lowerRatio(a, x));
}
