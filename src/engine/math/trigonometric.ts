import { exactProduct, exactSum, oddValue, type Pair } from './exact.js';
import { cosSeries, sinSeries } from './generated/trigonometric.js';
import { type Angle, reduceAngle } from './reduce-angle.js';

function sineOfRemainder({ high, low }: Angle): Pair {
  const square = high * high;
  return exactSum(high, high * square * sinSeries(square) + low * (1 - 0.5 * square));
}

function cosineOfRemainder({ high, low }: Angle): Pair {
  const square = high * high;
  const leading = 1 - 0.5 * square;
  const lost = 1 - leading - 0.5 * square;
  return exactSum(leading, lost + (square * square * cosSeries(square) - high * low));
}

/** The sine of the angle plus some quarter turns. */
function turnedSine(angle: Angle, turns: number): number {
  const quadrant = angle.quadrant + turns;
  const value = (quadrant & 1) === 0 ? sineOfRemainder(angle).high : cosineOfRemainder(angle).high;
  return (quadrant & 2) === 0 ? value : -value;
}

/** sin x for every x, within 1 ulp: exact reduction to |r| ≤ π/4, and a polynomial. */
export function sin(x: number): number {
  return oddValue(x, turnedSine(reduceAngle(Math.abs(x)), 0));
}

/** cos x for every x, within 1 ulp, by the method of sin. */
export function cos(x: number): number {
  return turnedSine(reduceAngle(Math.abs(x)), 1);
}

function quotient(above: Pair, below: Pair): number {
  const estimate = above.high / below.high;
  const product = exactProduct(estimate, below.high);
  const residual = above.high - product.high - product.low + (above.low - estimate * below.low);
  return estimate + residual / below.high;
}

/** tan x for every x, within 1 ulp: the quotient of the unrounded sine and cosine. */
export function tan(x: number): number {
  const angle = reduceAngle(Math.abs(x));
  const sine = sineOfRemainder(angle);
  const cosine = cosineOfRemainder(angle);
  return oddValue(x, (angle.quadrant & 1) === 0 ? quotient(sine, cosine) : -quotient(cosine, sine));
}
