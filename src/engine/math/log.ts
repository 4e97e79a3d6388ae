import { exponentOf, hasVectors, isAlone, powerInto } from '../intrinsics.js';
import { HUGE, LIFT, LIFT_BITS, TINY } from './format.js';
import { LN2_HIGH, LN2_LOW } from './generated/constants.js';
import { logSeries } from './generated/exponential.js';

/** The number (1 + fraction) × 2^exponent, with the fraction in [−¼, ½]. */
export interface Reduced {
  readonly exponent: number;
  readonly fraction: number;
}

/** The splits lie at ¾ and 1½: only there does the fraction of 1 + x need no more bits than x has. */
export const SPLIT = 0.75;

const isOrdinary = (x: number): boolean => x > TINY && x < HUGE;

function reduceOrdinary(x: number): Reduced {
  const power = powerInto(x, SPLIT);
  return { exponent: 0 - exponentOf(power), fraction: x * power - 1 };
}

/** Reduces 1 + x, if that is ordinary, without rounding it. */
function reduceOrdinaryOnePlus(x: number): Reduced {
  const power = powerInto(1 + x, SPLIT);
  return { exponent: 0 - exponentOf(power), fraction: x * power + (power - 1) };
}

/** An exact factor that takes any positive number away from the ends of the range. */
export const liftFor = (x: number): number =>
  // A comparison is the cheaper test in a vector, and the dearer one in software.
  (hasVectors() ? x < 1 : exponentOf(x) < 0) ? LIFT : 1 / LIFT;

/** Exact for a positive, finite x. */
export function reduceForLog(x: number): Reduced {
  const lift = liftFor(x);
  const { exponent, fraction } = reduceOrdinary(x * lift);
  return { exponent: exponent - exponentOf(lift), fraction };
}

/** The exponent of reduceForLog alone, which a small core gets without an object on its stack. */
export const exponentForLog = (x: number): number => {
  const lift = liftFor(x);
  return 0 - exponentOf(powerInto(x * lift, SPLIT)) - exponentOf(lift);
};

/** Reduces 1 + x without rounding that sum. */
function reduceOnePlus(x: number): Reduced {
  const fourfold = powerInto(1 + x, 4 * SPLIT);
  const power = fourfold * 0.25;
  return { exponent: 2 - exponentOf(fourfold), fraction: x * power + (power - 1) };
}

/** What the logarithm has beyond exponent × LN2_HIGH + fraction. */
function remainder({ exponent, fraction }: Reduced): number {
  const s = fraction / (2 + fraction);
  const square = s * s;
  const quadratic = 0.5 * fraction * fraction;
  // Summed before the polynomial, during which a small core then needs no stack.
  const rest = s * quadratic + exponent * LN2_LOW;
  return s * square * logSeries(square) + rest - quadratic;
}

function logOfReduced(reduced: Reduced): number {
  return reduced.exponent * LN2_HIGH + (reduced.fraction + remainder(reduced));
}

/** log(x / 2^twos) for a positive, finite x. That quotient is never rounded, nor out of range. */
export const logOverPowerOfTwo = (x: number, twos: number): number => {
  const { exponent, fraction } = reduceForLog(x);
  return logOfReduced({ exponent: exponent - twos, fraction });
};

/**
 * log(x / y) − twos log 2 within 2 ulp, for positive x and y whose quotient is well in range.
 * That quotient is never rounded: with x brought next to y, this is 2 atanh((x − y) / (x + y)).
 */
export const logOfQuotient = (x: number, y: number, twos: number): number => {
  const power = powerInto(x, y * Math.SQRT1_2);
  const near = x * power;
  const s = (near - y) / (near + y);
  const square = s * s;
  const k = exponentOf(power) + twos;
  return 2 * s + (s * square * logSeries(square) - k * LN2_LOW) - k * LN2_HIGH;
};

/** The given logarithm of x if x is positive and finite, else what every logarithm is there. */
export const logOrLimit = (x: number, logarithm: number): number => {
  // After a bare NaN in a branch that it has never taken, V8 would box every result.
  const limit = x > 0 ? x : x === 0 ? -Infinity : Number.NaN;
  // A comparison is the cheaper test in a vector, and the dearer one in software.
  return x > 0 && (hasVectors() ? x < Infinity : Number.isFinite(x)) ? logarithm : limit;
};

/** The same bits as log, for an x between TINY and HUGE. It spares vectors the guards. */
export const ordinaryLog = (x: number): number =>
  hasVectors() ? logOfReduced(reduceOrdinary(x)) : log(x);

/** The same for any positive, finite x, and for NaN. */
export const positiveLog = (x: number): number => {
  if (isAlone()) return log(x);
  return hasVectors() ? logOverPowerOfTwo(x, 0) : log(x);
};

/** Apart from the shortcut, which V8 inlines only while it is short. */
const anyLog = (x: number): number => logOrLimit(x, logOverPowerOfTwo(x, 0));

/** log x for every x, within 1 ulp: x = 2^k (1 + f), and the series of 2 atanh(f / (2 + f)). */
export function log(x: number): number {
  if (isAlone() && isOrdinary(x)) return logOfReduced(reduceOrdinary(x));
  return anyLog(x);
}

/** log(1 + x) for every x, within 1 ulp, by the method of log. */
export function log1p(x: number): number {
  if (isAlone() && isOrdinary(1 + x) && x !== 0) return logOfReduced(reduceOrdinaryOnePlus(x));
  return x === 0 ? x : logOrLimit(1 + x, logOfReduced(reduceOnePlus(x)));
}

/** The same bits as 0 − log1p(−p), for a p that is not far below 0. It spares vectors the guards. */
export const hazardAt = (p: number): number => {
  if (isAlone() || !hasVectors()) return 0 - log1p(-p);
  const hazard = 0 - logOfReduced(reduceOrdinaryOnePlus(-p));
  return p < 1 ? hazard : p === 1 ? Infinity : NaN;
};

/** The same bits as log, for a hazard, which unless infinite is far from overflow. */
export const logOfHazard = (h: number): number => {
  if (isAlone() || !hasVectors()) return log(h);
  const { exponent, fraction } = reduceOrdinary(h * LIFT);
  return logOrLimit(h, logOfReduced({ exponent: exponent - LIFT_BITS, fraction }));
};

/** log(1 + x) − x for every x, within 6 ulp: the linear terms cancel exactly. */
export function log1pmx(x: number): number {
  if (isAlone() && isOrdinary(1 + x)) {
    const near = reduceOrdinaryOnePlus(x);
    return near.exponent * LN2_HIGH + near.fraction - x + remainder(near);
  }
  const reduced = reduceOnePlus(x);
  const linear = reduced.exponent * LN2_HIGH + reduced.fraction - x;
  return x === Infinity ? -Infinity : logOrLimit(1 + x, linear + remainder(reduced));
}

/** r − 1 − log r for r between TINY and HUGE, given both r − 1 and r, by the method of log1pmx. */
export const unitDeviance = (excess: number, ratio: number): number => {
  const isNear = excess > -0.5;
  const power = powerInto(isNear ? 1 + excess : ratio, SPLIT);
  const exponent = 0 - exponentOf(power);
  const fraction = (isNear ? excess : ratio) * power + (isNear ? power - 1 : -1);
  return excess - (exponent * LN2_HIGH + fraction) - remainder({ exponent, fraction });
};
