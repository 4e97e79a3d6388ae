/** The gamma function of a positive number, its logarithm and its derivatives. */
import { LOG_SQRT_2PI, SQRT_2PI } from './constants.js';
import { exp, log, log1p, pow } from './elementary.js';
import { GAMMA_OVERFLOWS, HUGE, LAST_EXACT_GAMMA, NEGLIGIBLE_SHARE } from './format.js';
import {
  digammaRatio,
  logGammaRatio,
  STIRLING_SERIES,
  stirlingRatio,
  trigammaRatio,
} from './generated/log-gamma.js';

/** Where the rational function for log Γ ends. */
const LARGE = 8;
/** From here, Stirling's series itself is exact enough. */
const SERIES_START = 10;

/** log Γ(1 + a) for a in [−½, 7], without rounding 1 + a. */
export const logGamma1p = (a: number): number => a * (a - 1) * logGammaRatio(a + 0.5) + 0;

/**
 * log Γ(a) for a ≥ 0, within 8 ulp: a rational function times the zeros at 1 and 2 below 8, and
 * Stirling's formula above. NaN for a negative a.
 */
export function logGamma(a: number): number {
  if (a < 0.5) return logGamma1p(a) - log(a);
  if (a < LARGE) return logGamma1p(a - 1);
  return (a - 0.5) * (log(a) - 1) + (LOG_SQRT_2PI - 0.5 + stirlingRatio(1 / a) / a);
}

/** log Γ(1 + a) for a ≥ 0. */
export const logFactorial = (a: number): number =>
  a < LARGE - 1 ? logGamma1p(a) : logGamma(a + 1);

/**
 * Γ(a) for a ≥ 0, within 8 ulp and exact at whole numbers up to 23: a product down to [1, 2), or
 * Stirling's formula. NaN for a negative a.
 */
export function gammaFunction(a: number): number {
  if (!(a >= 0)) return NaN;
  if (a < 1) return exp(logGamma1p(a)) / Math.abs(a);
  if (a > GAMMA_OVERFLOWS) return Infinity;
  if (a > LAST_EXACT_GAMMA) {
    const root = pow(a, 0.5 * a - 0.25);
    return SQRT_2PI * exp(stirlingError(a)) * (root * exp(-a)) * root;
  }
  let product = 1;
  for (let k = 1; k < LAST_EXACT_GAMMA && a - k >= 1; k++) product *= a - k;
  return product * exp(logGamma1p(a - Math.floor(a)));
}

/**
 * log Γ(a + 1) − log(√(2πa) (a / e)ᵃ) for a ≥ 0, which is about 1 / 12a. Within 8 ulp from 1 up,
 * where it is a rational function, and within 8 ulp of the larger of itself and 1 below.
 */
export function stirlingError(a: number): number {
  if (a < 1) return logGamma1p(a) - (a + 0.5) * log(a) + a - LOG_SQRT_2PI;
  const inverse = 1 / a;
  return stirlingRatio(inverse) * inverse;
}

/** aᵃ e⁻ᵃ / Γ(a): the greatest value of x times the gamma density. */
export const gammaPeak = (a: number): number =>
  a < 1
    ? a * exp(a * log(a) - a - logGamma1p(a))
    : (Math.sqrt(a) / SQRT_2PI) * exp(-stirlingError(a));

/** a (log a − ψ(a)), which falls from 1 to ½: what likelihood equations keep of ψ. */
export const digammaExcess = (a: number): number => {
  const shifted = a < 1 ? a + 1 : a;
  const excess = 0.5 + digammaRatio(1 / shifted) / shifted;
  const ratio = a / shifted;
  return a < 1 ? 1 + a * log(ratio) + ratio * excess : excess;
};

/** a² ψ′(a) − a, which falls from 1 to ½. */
export const trigammaExcess = (a: number): number => {
  const shifted = a < 1 ? a + 1 : a;
  const excess = 0.5 + trigammaRatio(1 / shifted) / shifted;
  const ratio = a / shifted;
  return a < 1 ? 1 / shifted + ratio * ratio * excess : excess;
};

/**
 * ψ(a), the slope of log Γ, for a ≥ 0: log a less a rational function. Within 4 ulp of the larger
 * of itself and 1. NaN for a negative a.
 */
export function digamma(a: number): number {
  return a === 0 ? -Infinity : log(a) - digammaExcess(a) / a;
}

/** ψ′(a) for a ≥ 0, within 4 ulp, from a rational function. NaN for a negative a. */
export function trigamma(a: number): number {
  return a < 0 ? NaN : (1 + trigammaExcess(a) / a) / a;
}

/**
 * log B(a, b) for positive, finite a and b, within 32 ulp of the larger of itself and 1, unless a
 * tiny shape cancels a huge one. The large terms of Stirling's formula are cancelled by hand.
 */
export function logBeta(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  if (large < 2) return logGamma(small) + (logGamma(large) - logGamma(a + b));
  const growth = log1p(small / large);
  const correction = stirlingError(large) - stirlingError(a + b);
  if (small < LARGE) {
    return logGamma(small) - small * log(a + b) + (small - (large - 0.5) * growth + correction);
  }
  const rest = LOG_SQRT_2PI - 0.5 * log(large) + stirlingError(small) + correction;
  return (small - 0.5) * (log(small / large) - growth) - large * growth + rest;
}

/** stirlingError(b + step) − stirlingError(b) for b ≥ 10, by Horner's rule for a divided difference. */
function stirlingChange(b: number, step: number): number {
  const from = 1 / b;
  const to = 1 / (b + step);
  let value = 0;
  let slope = 0;
  for (let k = STIRLING_SERIES.length - 1; k >= 0; k--) {
    slope = slope * to * to + value;
    value = value * from * from + STIRLING_SERIES[k];
  }
  return -step * from * to * (value + to * (from + to) * slope);
}

/**
 * Γ(b + a) / Γ(b) as baseᵃ × exp(rest), for a ≤ 1. The error of `rest` shrinks with a, as that of
 * a difference of log Γ would not.
 */
export function risingFactorial(b: number, a: number): { base: number; rest: number } {
  let base = b;
  let first = 0;
  let excess = 0;
  if (b < SERIES_START) {
    first = a < b * HUGE ? log1p(a / b) : log(a) - log(b);
    base = b + 1;
    for (let k = 2; k <= SERIES_START && base < SERIES_START; k++) {
      excess += (a / base) * (1 + excess);
      base = b + k;
    }
  }
  const ratio = a / base;
  // The ratio may have underflowed, so it must not be multiplied back up.
  const growth = ratio < NEGLIGIBLE_SHARE ? (a - 0.5) * ratio : (base + a - 0.5) * log1p(ratio) - a;
  return { base, rest: growth + stirlingChange(base, a) - log1p(excess) - first };
}
