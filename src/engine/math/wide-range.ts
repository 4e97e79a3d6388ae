/** Products and quotients around exp and log whose intermediate results would leave the range. */
import { exponentOf, isAlone, powerInto } from '../intrinsics.js';
import { EXP_RANGE, ROOT_HUGE, ROOT_TINY } from './format.js';
import { exp, ordinaryExp } from './exp.js';
import { SPLIT, liftFor, logOfQuotient, logOrLimit } from './log.js';

const isMiddling = (x: number): boolean => x > ROOT_TINY && x < ROOT_HUGE;

function logOfAnyQuotient(x: number, scale: number): number {
  const scaleLift = liftFor(scale);
  const lifted = scale * scaleLift;
  const power = powerInto(lifted, SPLIT);
  const lift = liftFor(x);
  const twos = exponentOf(lift) - (exponentOf(scaleLift) + exponentOf(power));
  return logOrLimit(x, logOfQuotient(x * lift, lifted * power, twos));
}

/** The function x ↦ log(x / scale) for a positive, finite scale, even where that quotient overflows. */
export function logOver(scale: number): (x: number) => number {
  return (x) => {
    if (isAlone() && isMiddling(x) && isMiddling(scale)) return logOfQuotient(x, scale, 0);
    return logOfAnyQuotient(x, scale);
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
  if (isAlone() && Math.abs(t) < EXP_RANGE) return ordinaryExp(t) * scale;
  const [first, second] = expFactors(t);
  return first * scale * second;
}

/** eᵗ / scale, for a positive scale. */
export function expOver(t: number, scale: number): number {
  if (isAlone() && Math.abs(t) < EXP_RANGE) return ordinaryExp(t) / scale;
  const [first, second] = expFactors(t);
  return (first / scale) * second;
}
