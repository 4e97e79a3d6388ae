import { powerOfTwo } from '../intrinsics.js';
import { leadingHalf, nearestWhole } from './exact.js';
import { LN2_HIGH, LN2_LOW } from './generated/constants.js';
import { expSeries, fineExpSeries } from './generated/exponential.js';

const LOG2_E = 1.4426950408889634;
const TWO_TO_MINUS_63 = 1.0842021724855044e-19;

/** Beyond these eˣ has overflowed or vanished. NaN passes through. */
function clampExponent(x: number): number {
  const capped = x > 710 ? 710 : x;
  return capped < -746 ? -746 : capped;
}

/** y × 2^k with one rounding, for y near 1 and k in [−1077, 1024]. */
function scale(y: number, k: number): number {
  const isTiny = k < -1000;
  return y * (isTiny ? TWO_TO_MINUS_63 : 2) * powerOfTwo(k + (isTiny ? 63 : -1));
}

/** exp(x + correction) within 1 ulp, for x in [−746, 710] and |correction| < 10⁻⁴. */
export const expInRange = (x: number, correction: number): number => {
  const k = nearestWhole(x * LOG2_E);
  const high = x - k * LN2_HIGH;
  const low = correction - k * LN2_LOW;
  const r = high + low;
  const linear = 1 + high;
  const lost = 1 - linear + high;
  return scale(linear + (r * r * expSeries(r) + (lost + low)), k);
};

/** eˣ for every x, within 1 ulp: x = k log 2 + r, and a polynomial of degree 11 in r. */
export function exp(x: number): number {
  // Adding −0 changes nothing, so compilers drop it.
  return expInRange(clampExponent(x), -0);
}

/** eˣ − 1 for every x, within 1.5 ulp: reduced as in exp, with 2^k − 1 formed first. */
export function expm1(x: number): number {
  const bounded = x < -40 ? -40 : x > 710 ? 710 : x;
  const k = nearestWhole(bounded * LOG2_E);
  const high = bounded - k * LN2_HIGH;
  const low = k * LN2_LOW;
  const r = high - low;
  // Everything is halved, because 2^1024 is not a double.
  const power = powerOfTwo(k - 1);
  const constant = power - 0.5;
  const linear = power * high;
  const sum = constant + linear;
  const rest = constant - sum + linear + power * (r * r * expSeries(r) - low);
  return Math.abs(x) < 1e-17 ? x : 2 * (sum + rest);
}

/**
 * exp(x + correction) within 0.55 ulp (1 ulp if subnormal), so that a result which is a double
 * comes out exactly. Needs |correction| ≤ 2⁻²³ |x|.
 */
export const fineExp = (x: number, correction: number): number => {
  const bounded = clampExponent(x);
  const k = nearestWhole(bounded * LOG2_E);
  const high = bounded - k * LN2_HIGH;
  const low = (bounded === x ? correction : 0) - k * LN2_LOW;
  const r = high + low;
  const rHigh = leadingHalf(r);
  const rLow = high - rHigh + low;
  const quadratic = 0.5 * rHigh * rHigh;
  const first = 1 + rHigh;
  const second = first + quadratic;
  const lost = 1 - first + rHigh + (first - second + quadratic);
  const rest = rLow + 0.5 * rLow * (r + rHigh) + r * r * r * fineExpSeries(r);
  return scale(second + (lost + rest), k);
};
