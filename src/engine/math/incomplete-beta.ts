/**
 * The regularised incomplete beta function. A point is given as both x and y = 1 − x, and the
 * smaller of the two is taken to be exact.
 */
import { exp, log, log1p } from './elementary.js';
import { exactProduct, exactSum, type Pair } from './exact.js';
import { HUGE, LIFT, LIFT_BITS, TINY } from './format.js';
import { gammaPeak, logBeta, logGamma1p, risingFactorial, stirlingError } from './log-gamma.js';
import { continuedFraction, type Term } from './recurrences.js';
import { betaCoefficients, devianceByGap, isNearSaddle, saddleTail } from './saddle.js';
import { SMALL_SHAPE, type SmallShape, smallShapeTail } from './small-shape.js';
import { emptyTail, type Tail, tailFromRatio } from './tail.js';

/** Next to zero, the lower tail is (x × base)ᵃ × exp(rest). */
export interface PowerLaw {
  readonly base: number;
  readonly rest: number;
}

/** All that depends only on two positive, finite shapes. */
export interface BetaShape {
  readonly a: number;
  readonly b: number;
  /** The mean and its complement. */
  readonly p: number;
  readonly q: number;
  /** xᵃ yᵇ / B(a, b) is peak × exp(−betaDeviance). */
  readonly peak: number;
  /** (a + b) / unit, exactly. The unit is a power of two that keeps products in range. */
  readonly total: Pair;
  readonly unit: number;
  /** Each is worked out only if the shape at its end is small. */
  readonly nearZero: PowerLaw;
  readonly nearOne: PowerLaw;
}

/** The coefficients of the uniform expansion are dear, so up to here the fraction is quicker. */
export const BETA_SADDLE_VARIANCE = 1 / 50;

const UNUSED: PowerLaw = { base: 1, rest: 0 };

function smallPowerLaw(a: number, b: number): PowerLaw {
  const { base, rest } = risingFactorial(b, a);
  return { base, rest: rest - logGamma1p(a) };
}

export function powerLaw(a: number, b: number): PowerLaw {
  return a < SMALL_SHAPE ? smallPowerLaw(a, b) : { base: 1, rest: -log(a) - logBeta(a, b) };
}

/** pᵃ qᵇ / B(a, b): the greatest value of xy times the beta density. */
export const betaPeak = (a: number, b: number): number => {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  const ratio =
    large < 1
      ? gammaPeak(large) / gammaPeak(a + b)
      : exp(stirlingError(a + b) - stirlingError(large)) / Math.sqrt(1 + small / large);
  return gammaPeak(small) * ratio;
};

export function betaShape(a: number, b: number): BetaShape {
  const unit = a + b > HUGE / 1e10 ? LIFT : 1;
  const total = exactSum(a / unit, b / unit);
  return {
    a,
    b,
    p: a / unit / total.high,
    q: b / unit / total.high,
    peak: betaPeak(a, b),
    total,
    unit,
    nearZero: a < SMALL_SHAPE ? smallPowerLaw(a, b) : UNUSED,
    nearOne: b < SMALL_SHAPE ? smallPowerLaw(b, a) : UNUSED,
  };
}

/** (a + b) x − a, to full precision however close x is to the mean. */
export function betaGap({ a, b, total, unit }: BetaShape, x: number, y: number): number {
  const near = x < y ? x : y;
  const { high, low } = exactProduct(total.high, near);
  const gap = (high - (x < y ? a : b) / unit + (low + total.low * near)) * unit;
  return x < y ? gap : -gap;
}

function depthAt({ a, b, p, q }: BetaShape, x: number, y: number, gap: number): number {
  return devianceByGap(a, gap, x, p) + devianceByGap(b, -gap, y, q);
}

/** a log(p / x) + b log(q / y), in which nothing cancels. */
export function betaDeviance(shape: BetaShape, x: number, y: number): number {
  return depthAt(shape, x, y, betaGap(shape, x, y));
}

/**
 * The lower tail is xᵃ yᵇ / B(a, b) times unit over a continued fraction: the even part of the
 * usual one, in DiDonato and Morris's form, whose terms do not cancel for large shapes. With
 * c = a + 2n, denominator n is c (2n (a + n)(1 + y) + (a − 1)(shortfall + 1)) / (c² − 1). These are
 * the parts of the terms that depend on the point.
 */
export interface FractionPoint {
  readonly unit: number;
  readonly square: number;
  readonly start: number;
  readonly stride: number;
}

/** What multiplies those parts in one term. Like the point's square, it measures b against 1 + b. */
export interface FractionWeights {
  readonly square: number;
  readonly start: number;
  readonly stride: number;
}

/** The shortfall is a − (a + b) x. */
export function fractionPoint(b: number, x: number, y: number, shortfall: number): FractionPoint {
  const unit = 1 / (shortfall + 2);
  const scaled = x * (1 + b) * unit;
  return { unit, square: scaled * scaled, start: (shortfall + 1) * unit, stride: (1 + y) * unit };
}

export function fractionWeights(a: number, b: number, n: number): FractionWeights {
  const shrink = 1 / (1 + b);
  const inverse = 1 / (a + (2 * n - 1));
  const left = (b - n) * shrink;
  // Written as the next term has it, so that a compiler divides once for both.
  const inverses = inverse + 1 / (a + (2 * (n + 1) - 1));
  return {
    square: (a + (n - 1)) * inverse * (shrink + left * inverse) * (left * n),
    start: 0.5 * (a - 1) * inverses,
    stride: (a + n) * inverses * n,
  };
}

export function fractionTerm(weights: FractionWeights, point: FractionWeights): Term {
  return {
    numerator: weights.square * point.square,
    denominator: weights.start * point.start + weights.stride * point.stride,
  };
}

/** The lower tail over xᵃ yᵇ / B(a, b). */
function lowerRatio(a: number, b: number, point: FractionPoint): number {
  const terms = (n: number): Term => fractionTerm(fractionWeights(a, b, n), point);
  return point.unit / continuedFraction((a / (a + 1)) * point.start, terms);
}

/** The end of the support at 1 if isUpper, else that at 0. */
export function smallBetaShape(shape: BetaShape, isUpper: boolean): SmallShape {
  const a = isUpper ? shape.b : shape.a;
  const b = isUpper ? shape.a : shape.b;
  const { base, rest } = isUpper ? shape.nearOne : shape.nearZero;
  return {
    a,
    isUpper,
    growth: (n) => n - b,
    logPower(x) {
      const isTiny = x < TINY;
      return a * (log(x * (isTiny ? LIFT : 1) * base) - (isTiny ? LIFT_BITS * Math.LN2 : 0)) + rest;
    },
    logDecay: (x) => b * log1p(-x),
  };
}

/** Both tails at any x. */
export function betaTail(shape: BetaShape, x: number, y: number): Tail {
  if (!(x > 0 && y > 0)) return emptyTail(x > 0, x);
  const { a, b, p, q, peak } = shape;
  const gap = betaGap(shape, x, y);
  // Beyond (a + 1) / (a + b + 2), the mirror image converges faster.
  const isUpper = gap > y - x;
  const near = isUpper ? b : a;
  const far = isUpper ? a : b;
  const distance = isUpper ? y : x;
  if (near < SMALL_SHAPE) return smallShapeTail(smallBetaShape(shape, isUpper), distance);
  const depth = depthAt(shape, x, y, gap);
  const variance = 1 / a + 1 / b;
  if (variance <= BETA_SADDLE_VARIANCE && isNearSaddle(variance, depth)) {
    return saddleTail(betaCoefficients(p, q), variance, peak, depth, gap > 0);
  }
  const point = fractionPoint(far, distance, isUpper ? x : y, isUpper ? gap : -gap);
  return tailFromRatio(isUpper, -depth, peak, lowerRatio(near, far, point));
}
