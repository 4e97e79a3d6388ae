import { leadingHalf, oddValue, shortProduct } from './exact.js';
import { fineExp } from './exp.js';
import { fineLog } from './fine-log.js';
import { THIRD_HIGH, THIRD_LOW } from './generated/constants.js';

/** To this power, every base but 1 has overflowed or vanished. */
const HUGE_EXPONENT = 1e20;

/** base^y for a base of zero or more and y ≠ 0. */
export const powerOfMagnitude = (base: number, y: number): number => {
  const bounded = y > HUGE_EXPONENT ? HUGE_EXPONENT : y < -HUGE_EXPONENT ? -HUGE_EXPONENT : y;
  const yHigh = leadingHalf(bounded);
  const { high, low } = shortProduct(fineLog(base), yHigh, bounded - yHigh);
  const limit = (base - 1) * bounded > 0 ? Infinity : (base - 1) * bounded < 0 ? 0 : NaN;
  return base > 0 && base < Infinity ? fineExp(high, low) : limit;
};

/** x^y for y ≠ 0. It only chooses between numbers, since an early return keeps a loop from vectorising. */
const signedPower = (x: number, y: number): number => {
  const base = Math.abs(x);
  const magnitude = powerOfMagnitude(base, y);
  const ofFraction = x < 0 && x > -Infinity ? NaN : magnitude;
  const ofEven = base === 1 && Math.abs(y) === Infinity ? NaN : magnitude;
  // The reciprocal tells −0 from 0.
  return Math.floor(y) !== y
    ? ofFraction
    : Math.floor(0.5 * y) === 0.5 * y
      ? ofEven
      : x + 1 / x < 0
        ? -magnitude
        : magnitude;
};

/**
 * x to the power y, with ECMAScript's special cases: exp(y log x) in extra precision. Within
 * 0.6 ulp (1 ulp if subnormal), and exact whenever the true value is a double. In floats the error
 * grows to 1.5 ulp at the ends of the range.
 */
export function pow(x: number, y: number): number {
  // The square is first, so that a constant one compiles to one product.
  return y === 2 ? x * x : y === 0 ? 1 : signedPower(x, y);
}

/** ∛x for every x, within 0.55 ulp and exact at cubes: exp(log |x| / 3) in extra precision. */
export function cbrt(x: number): number {
  const magnitude = Math.abs(x);
  const { high, low } = shortProduct(fineLog(magnitude), THIRD_HIGH, THIRD_LOW);
  return magnitude < Infinity ? oddValue(x, fineExp(high, low)) : x;
}
