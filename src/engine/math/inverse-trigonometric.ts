import { exactProduct, oddValue, type Pair } from './exact.js';
import { HALF_PI_HIGH, HALF_PI_LOW } from './generated/constants.js';
import { asinSeries, atanSeries } from './generated/trigonometric.js';

/** turns × π/2 + factor × angle, where turns is a multiple of ½ and the factor is ±1 or ±2. */
function afterQuarterTurns(turns: number, factor: number, angle: Pair): number {
  const base = turns * HALF_PI_HIGH;
  const sum = base + factor * angle.high;
  const lost = base - sum + factor * angle.high;
  return sum + (lost + (turns * HALF_PI_LOW + factor * angle.low));
}

/** The angle in [0, π] of a point at this height and distance to the right or the left. */
function angleOf(height: number, distance: number, isLeft: boolean): number {
  const isSteep = height > distance;
  const slope = (isSteep ? distance : height) / (isSteep ? height : distance);
  const isDiagonal = slope > 0.5;
  const t = isDiagonal ? (slope - 1) / (slope + 1) : slope;
  const turns = isDiagonal ? 0.5 : isSteep ? 1 : 0;
  const angle = { high: t, low: t * (t * t) * atanSeries(t * t) };
  return afterQuarterTurns(isLeft ? 2 - turns : turns, isSteep === isLeft ? 1 : -1, angle);
}

/** atan x for every x, within 1.5 ulp: a polynomial about the nearest multiple of π/4. */
export function atan(x: number): number {
  return oddValue(x, angleOf(Math.abs(x), 1, false));
}

/** The angle of the point (x, y), within 2 ulp, with ECMAScript's special cases. */
export function atan2(y: number, x: number): number {
  const height = Math.abs(y);
  const distance = Math.abs(x);
  // 0 / 0 and ∞ / ∞ have no slope: these stand for the axis and the diagonal.
  const isTie = height === distance;
  const isLeft = x < 0 || 1 / x < 0;
  const angle = angleOf(isTie ? (y === 0 ? 0 : 1) : height, isTie ? 1 : distance, isLeft);
  return y < 0 || 1 / y < 0 ? -angle : angle;
}

/** asin a for a ≤ ½, and above that asin √((1 − a) / 2), which is half of acos a. */
function reducedArcsine(a: number): Pair {
  const square = a > 0.5 ? 0.5 - 0.5 * a : a * a;
  const high = a > 0.5 ? Math.sqrt(square) : a;
  const product = exactProduct(high, high);
  const lost = a > 0.5 && a < 1 ? (square - product.high - product.low) / (2 * high) : 0;
  return { high, low: lost + high * square * asinSeries(square) };
}

/** asin x for |x| ≤ 1, within 1 ulp: a polynomial, after halving the angle above ½. */
export function asin(x: number): number {
  const a = Math.abs(x);
  return oddValue(x, afterQuarterTurns(a > 0.5 ? 1 : 0, a > 0.5 ? -2 : 1, reducedArcsine(a)));
}

/** acos x for |x| ≤ 1, within 1 ulp, by the method of asin. */
export function acos(x: number): number {
  const a = Math.abs(x);
  const turns = a > 0.5 ? (x < 0 ? 2 : 0) : 1;
  const factor = a > 0.5 ? 2 : -1;
  return afterQuarterTurns(turns, x < 0 ? -factor : factor, reducedArcsine(a));
}
