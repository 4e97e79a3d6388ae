/** The standard normal distribution and the error functions, all without a loop. */
import { IS_SINGLE, isAlone } from '../intrinsics.js';
import { expInRange, powerIn } from './exp.js';
import { LIFT, LIFT_BITS, WHOLE_SHIFT } from './format.js';
import { LN2_HIGH, LN2_LOW } from './generated/constants.js';
import { CENTRAL_PRODUCT, inverseRatio } from './generated/normal-inverse.js';
import {
  bellEven,
  bellOdd,
  centralSeries,
  erfSeries,
  outerAbove,
  outerLine,
  outerRest,
  quantileRatio,
  scaledLossRatio,
  scaledTailRatio,
} from './generated/normal.js';
import { log, log1p, logOfQuotient } from './log.js';

const SQRT_2 = 1.4142135623730951;
export const INVERSE_SQRT_2PI = 0.3989422804014327;
const INVERSE_SQRT_PI = 0.5641895835477563;

/** Here exp(−z²/2) has just vanished. */
const LAST_Z = IS_SINGLE ? 14.43 : 38.62;
/** Here exp(−z²/4) has just vanished. */
export const LAST_ROOT_Z = IS_SINGLE ? 20.41 : 54.62;
/** Here exp(−x²) has just vanished. */
const LAST_X = IS_SINGLE ? 10.21 : 27.31;
/** Here 2 exp(x²) has just overflowed. */
const LAST_NEGATIVE_X = IS_SINGLE ? 9.41 : 26.64;
/** Beyond this the first term of a tail's asymptotic series is all of it. */
const ASYMPTOTIC = IS_SINGLE ? 3e4 : 1e10;

/** A sum with this leaves half the bits of a number up to LAST_ROOT_Z, whose square is then exact. */
const HALF_SHIFT = IS_SINGLE ? 98304 : 6442450944;

/** exp(factor × x²) for x ≥ 0, without rounding the square. The factor is a power of two. */
function expOfSquare(factor: number, x: number): number {
  const high = x + HALF_SHIFT - HALF_SHIFT;
  return expInRange(factor * high * high, factor * (x - high) * (x + high), factor < 0);
}

/** min(|x|, limit), or NaN for NaN. */
function magnitudeUpTo(limit: number, x: number): number {
  const magnitude = Math.abs(x);
  return magnitude > limit ? limit : magnitude;
}

/** What bellTimes needs in its last factor, to undo the lifts of its two powers. */
export const BELL_UNIT = 1 / LIFT / LIFT;

/**
 * exp(−a²/2) × above / below × last / BELL_UNIT, for |a| ≤ LAST_ROOT_Z, with one division. With
 * a² = 4k log 2 + w exactly, the bell is 2^k twice, times (1 − t) / (1 + t) for t = tanh(w / 4).
 */
export const bellTimes = (a: number, above: number, below: number, last: number): number => {
  const shifted = WHOLE_SHIFT + LIFT_BITS - a * a * (0.25 * Math.LOG2E);
  const k = WHOLE_SHIFT + LIFT_BITS - shifted;
  const high = a + HALF_SHIFT - HALF_SHIFT;
  const w = high * high - k * (4 * LN2_HIGH) + ((a - high) * (a + high) - k * (4 * LN2_LOW));
  const square = w * w;
  const even = square * bellEven(square);
  const odd = w * bellOdd(square);
  const power = powerIn(shifted);
  return (((1 + (even - odd)) * (above * power)) / ((1 + (even + odd)) * below)) * (last * power);
};

/** Φ(−z) exp(z²/2) for z ≥ 0. */
export const normalScaledTail = (z: number): number =>
  z > ASYMPTOTIC ? INVERSE_SQRT_2PI / z : scaledTailRatio(z);

/** How fast normalScaledTail falls: (φ(z) − z Φ(−z)) exp(z²/2), for z ≥ −⅛. */
export const normalScaledLoss = (z: number): number =>
  z > ASYMPTOTIC ? INVERSE_SQRT_2PI / z / z : scaledLossRatio(z + 0.125);

/** exp(−z²/4). A large factor can go between two of these where exp(−z²/2) would underflow. */
export const rootOfBell = (z: number): number => expOfSquare(-0.25, magnitudeUpTo(LAST_ROOT_Z, z));

/** The z ≥ 0 for which P(|Z| > z) = exp(−depth). */
export const normalMagnitudeAt = (depth: number): number =>
  depth === Infinity ? depth : depth * quantileRatio(Math.sqrt(depth + 0.75));

/** The standard normal density for every z, within 2.5 ulp: z² is kept in two parts. */
export function normalPdf(z: number): number {
  return INVERSE_SQRT_2PI * expOfSquare(-0.5, magnitudeUpTo(LAST_Z, z));
}

/** Φ(z) for |z| ≥ 1, from the smaller tail, which is exp(−z²/2) times one rational function. */
function cdfFromTail(z: number): number {
  const a = Math.min(Math.abs(z), LAST_Z);
  const above = outerAbove(a);
  const tail = bellTimes(a, above, outerRest(a) + above * outerLine(a), BELL_UNIT);
  return z > 0 ? 1 - tail : tail;
}

/** Φ(z) for every z, within 8 ulp. Most arguments are within 1 of zero, and need only a polynomial. */
export function normalCdf(z: number): number {
  const square = z * z;
  return square < 1 ? 0.5 + z * centralSeries(square) : cdfFromTail(z);
}

/** log Φ(z) for every z, within 8 ulp, also where Φ(z) underflows or rounds to 1. */
export function normalLogCdf(z: number): number {
  return z < 0 ? log(normalScaledTail(-z)) - 0.5 * z * z : log1p(-normalCdf(-z));
}

/** √−log(2 tail), for a tail in (0, ½]. At 0 it is still finite. */
const rootOfDepth = (tail: number): number =>
  Math.sqrt(-logOfQuotient(tail * LIFT, 1, LIFT_BITS - 1));

/** What multiplies the outer fit: its sign, or all of the result at the ends and beyond them. */
const outerFactor = (p: number, tail: number): number => {
  const size = tail > 0 ? 1 : tail === 0 ? Infinity : Number.NaN;
  return p < 0.5 ? -size : size;
};

function anyInverse(p: number, product: number): number {
  const isCentral = product > CENTRAL_PRODUCT;
  const tail = p < 0.5 ? p : 1 - p;
  const x = isCentral ? product : rootOfDepth(tail);
  const factor = isCentral ? p - 0.5 : outerFactor(p, tail);
  return factor * inverseRatio(isCentral, x);
}

/**
 * The z with Φ(z) = p, for every p in [0, 1], within 8 ulp. For most p it is p − ½ times a rational
 * function of p (1 − p), and in the tails another of √−log(2 min(p, 1 − p)).
 */
export function normalInverse(p: number): number {
  const product = p * (1 - p);
  if (isAlone() && product > CENTRAL_PRODUCT) return (p - 0.5) * inverseRatio(true, product);
  return anyInverse(p, product);
}

/** erf x for every x, within 2 ulp: a polynomial below 1, and 1 − erfc above. */
export function erf(x: number): number {
  const a = Math.abs(x);
  if (a < 1) return x + x * erfSeries(x * x);
  const tail = erfc(a);
  return x < 0 ? tail - 1 : 1 - tail;
}

/** 1 − erf x for every x, within 8 ulp, as exp(−x²) times a rational function. */
export function erfc(x: number): number {
  const a = magnitudeUpTo(LAST_X, x);
  const tail = expOfSquare(-1, a) * (2 * scaledTailRatio(SQRT_2 * a));
  return x < 0 ? 2 - tail : tail;
}

/** exp(x²) erfc x for every x, within 8 ulp, by the rational function of erfc. */
export function erfcx(x: number): number {
  const a = Math.abs(x);
  const scaled = a > ASYMPTOTIC ? INVERSE_SQRT_PI / a : 2 * scaledTailRatio(SQRT_2 * a);
  return x < 0 ? 2 * expOfSquare(1, magnitudeUpTo(LAST_NEGATIVE_X, x)) - scaled : scaled;
}
