/** Products and quotients around exp and log whose intermediate results would leave the range. */
import { TWO_TO_600, TWO_TO_MINUS_600 } from './constants.js';
import { exp, log } from './elementary.js';

export const SMALLEST_NORMAL = 2.2250738585072014e-308;

const EXP_RANGE = 700;

/** The function x ↦ log(x / scale) for x ≥ 0, as accurate as the quotient even if that overflows. */
export function logOver(scale: number): (x: number) => number {
  const low = scale * 1e-300;
  const high = scale * 1e300;
  return (x) => {
    const up = x < low ? TWO_TO_600 : x > high ? TWO_TO_MINUS_600 : 1;
    const down = x < low ? TWO_TO_MINUS_600 : x > high ? TWO_TO_600 : 1;
    const shift = x < low ? -1200 * Math.LN2 : x > high ? 1200 * Math.LN2 : 0;
    return log((x * up) / (scale * down)) + shift;
  };
}

/** Two factors of eᵗ, which stay in range for twice as long as their product. */
function expFactors(t: number): readonly [number, number] {
  const isFar = Math.abs(t) > EXP_RANGE;
  const factor = exp(isFar ? t / 2 : t);
  return [factor, isFar ? factor : 1];
}

/** eᵗ × scale, for a positive scale. */
export function expTimes(t: number, scale: number): number {
  const [first, second] = expFactors(t);
  return first * scale * second;
}

/** eᵗ / scale, for a positive scale. */
export function expOver(t: number, scale: number): number {
  const [first, second] = expFactors(t);
  return (first / scale) * second;
}
