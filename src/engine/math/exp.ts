import { floatBits, hasVectors, IS_SINGLE, isAlone, lowWord, powerOfTwo } from '../intrinsics.js';
import { leadingHalf } from './exact.js';
import {
  EXP_OVERFLOWS,
  EXP_RANGE,
  EXP_VANISHES,
  LIFT,
  LIFT_BITS,
  NEGLIGIBLE_LOG,
  NEGLIGIBLE_SHARE,
  WHOLE_SHIFT,
} from './format.js';
import { LN2_HIGH, LN2_LOW } from './generated/constants.js';
import { expBend, fineExpSeries } from './generated/exponential.js';

const LOG2_E = 1.4426950408889634;

/** Beyond these eˣ has overflowed or vanished. NaN passes through. */
const clampExponent = (x: number): number => Math.max(Math.min(x, EXP_OVERFLOWS), EXP_VANISHES);

/** 2^k, given WHOLE_SHIFT + k, whose last bits are those of k. */
export const powerIn = (shifted: number): number =>
  powerOfTwo(IS_SINGLE ? floatBits(shifted) : lowWord(shifted));

/**
 * What rounds x log₂e to k, and leaves in the sum an exponent that is in range even where k is not.
 * It is even, so that ties go the same way whichever it is.
 */
const shiftFor = (isNegative: boolean): number =>
  isNegative ? WHOLE_SHIFT + LIFT_BITS : WHOLE_SHIFT - 2;

/** y × 2^k with one rounding, for y near 1, given shiftFor(isNegative) + k. */
const scale = (y: number, shifted: number, isNegative: boolean): number =>
  y * powerIn(shifted) * (isNegative ? 1 / LIFT : 4);

/** The logarithm to base 2 of exp(x + correction). Only in floats can a correction move its k. */
const twosIn = (x: number, correction: number): number => (IS_SINGLE ? x + correction : x) * LOG2_E;

/** exp(high + low), for a sum within ½ log 2 of zero. */
export const expNearZero = (high: number, low: number): number => {
  // The polynomial is first, so that a small core keeps little on its stack meanwhile.
  const bend = expBend(high + low);
  const linear = 1 + high;
  const lost = 1 - linear + high;
  return linear + (bend + (lost + low));
};

/**
 * exp(x + correction) within 1 ulp, for an x that needs no clamping and a small correction.
 * A caller that knows the sign of x saves the test for a subnormal result.
 */
export const expInRange = (x: number, correction: number, isNegative: boolean): number => {
  const shift = shiftFor(isNegative);
  const shifted = twosIn(x, correction) + shift;
  const k = shifted - shift;
  return scale(expNearZero(x - k * LN2_HIGH, correction - k * LN2_LOW), shifted, isNegative);
};

/** The same bits as exp, for |x| ≤ EXP_RANGE. */
export const ordinaryExp = (x: number): number => {
  const shifted = x * LOG2_E + WHOLE_SHIFT;
  const k = shifted - WHOLE_SHIFT;
  return expNearZero(x - k * LN2_HIGH, k * -LN2_LOW) * powerIn(shifted);
};

function expBySign(x: number): number {
  const bounded = clampExponent(x);
  const isNegative = x < 0;
  const shift = shiftFor(isNegative);
  const shifted = bounded * LOG2_E + shift;
  const k = shifted - shift;
  return scale(expNearZero(bounded - k * LN2_HIGH, k * -LN2_LOW), shifted, isNegative);
}

/** The same bits, in doubles. The sign is read from k, which a small core keeps in one register. */
function expByWord(x: number): number {
  const bounded = clampExponent(x);
  const shifted = bounded * LOG2_E + WHOLE_SHIFT;
  const k = shifted - WHOLE_SHIFT;
  const twos = lowWord(shifted) | 0;
  const y = expNearZero(bounded - k * LN2_HIGH, k * -LN2_LOW);
  const lift = twos < 0 ? LIFT_BITS : -2;
  return y * powerOfTwo((twos + lift) | 0) * powerOfTwo(-lift);
}

const anyExp = (x: number): number => (hasVectors() || IS_SINGLE ? expBySign(x) : expByWord(x));

/** eˣ for every x, within 1 ulp: x = k log 2 + r, and a polynomial in r. */
export function exp(x: number): number {
  return isAlone() && Math.abs(x) < EXP_RANGE ? ordinaryExp(x) : anyExp(x);
}

/** eˣ − 1 for every x, within 1.5 ulp: reduced as in exp, with 2^k − 1 formed first. */
export function expm1(x: number): number {
  const bounded = Math.max(Math.min(x, EXP_OVERFLOWS), NEGLIGIBLE_LOG);
  // Everything is halved, because the greatest 2^k overflows.
  const shifted = bounded * LOG2_E + (WHOLE_SHIFT - 1);
  const k = shifted - (WHOLE_SHIFT - 1);
  const high = bounded - k * LN2_HIGH;
  const low = k * LN2_LOW;
  const r = high - low;
  const power = powerIn(shifted);
  const constant = power - 0.5;
  const linear = power * high;
  const sum = constant + linear;
  const rest = constant - sum + linear + power * (expBend(r) - low);
  return Math.abs(x) < NEGLIGIBLE_SHARE ? x : 2 * (sum + rest);
}

/** 1 − exp(−h) for h ≥ 0, within 1 ulp. On this side expm1 needs few of its precautions. */
export const expComplement = (h: number): number => {
  const bounded = Math.min(h, -NEGLIGIBLE_LOG);
  const shifted = WHOLE_SHIFT - bounded * LOG2_E;
  const k = WHOLE_SHIFT - shifted;
  const high = bounded - k * LN2_HIGH;
  const low = k * LN2_LOW;
  const fall = high - (expBend(low - high) + low);
  const power = powerIn(shifted);
  return power * fall + (1 - power);
};

/**
 * exp(x + correction) within 0.55 ulp (1 ulp if subnormal), so that a result which the format
 * holds comes out exactly. The correction is at most the low half of x.
 */
export const fineExp = (x: number, correction: number): number => {
  const bounded = clampExponent(x);
  const kept = bounded === x ? correction : 0;
  const isNegative = x < 0;
  const shift = shiftFor(isNegative);
  const shifted = twosIn(bounded, kept) + shift;
  const k = shifted - shift;
  const high = bounded - k * LN2_HIGH;
  const low = kept - k * LN2_LOW;
  const r = high + low;
  const rHigh = leadingHalf(r);
  const rLow = high - rHigh + low;
  const quadratic = 0.5 * rHigh * rHigh;
  const first = 1 + rHigh;
  const second = first + quadratic;
  const lost = 1 - first + rHigh + (first - second + quadratic);
  const rest = rLow + 0.5 * rLow * (r + rHigh) + r * r * r * fineExpSeries(r);
  return scale(second + (lost + rest), shifted, isNegative);
};
