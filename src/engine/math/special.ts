/**
 * The special functions as plain kernels. For many points at one shape, use the prepared forms that
 * they are built on. Each kernel gives NaN for a shape that is not positive and finite, or for a
 * probability outside [0, 1].
 */
import { betaOddsQuantile, fromOdds } from './beta-quantile.js';
import { gammaQuantile } from './gamma-quantile.js';
import { betaShape, betaTail } from './incomplete-beta.js';
import { gammaShape, gammaTail } from './incomplete-gamma.js';
import { studentQuantile } from './student.js';
import { emptyTail, type Tail, tailLog, tailValue } from './tail.js';

export { betaDeviance, betaShape, betaTail } from './incomplete-beta.js';
export { gammaShape, gammaTail } from './incomplete-gamma.js';
export {
  digamma,
  gammaFunction,
  gammaPeak,
  logBeta,
  logGamma,
  stirlingError,
  trigamma,
} from './log-gamma.js';
export { deviance, devianceByGap } from './saddle.js';
export { tailLog, tailValue } from './tail.js';

const isShape = (a: number): boolean => a > 0 && a < Infinity;

function gammaTailAt(x: number, a: number): Tail {
  return isShape(a) ? gammaTail(gammaShape(a), x) : emptyTail(false, NaN);
}

function betaTailAt(x: number, a: number, b: number): Tail {
  return isShape(a) && isShape(b) ? betaTail(betaShape(a, b), x, 1 - x) : emptyTail(false, NaN);
}

function gammaPoint(lower: number, upper: number, a: number): number {
  return isShape(a) ? gammaQuantile(a)(lower, upper).value : NaN;
}

function betaPoint(lower: number, upper: number, a: number, b: number): number {
  return isShape(a) && isShape(b) ? fromOdds(betaOddsQuantile(a, b)(lower, upper).value) : NaN;
}

/**
 * P(a, x), the regularised incomplete gamma function, for every x: by its series, Legendre's
 * continued fraction, or Temme's uniform expansion near the peak of a large shape. The relative
 * error of a value v is below 64 (1 + |log v|) × 2⁻⁵², for shapes from 10⁻³⁰⁰ up.
 */
export function gammaLower(x: number, a: number): number {
  return tailValue(gammaTailAt(x, a), false);
}

/** Q(a, x) = 1 − P(a, x), with the method and the relative error of gammaLower. */
export function gammaUpper(x: number, a: number): number {
  return tailValue(gammaTailAt(x, a), true);
}

/**
 * log P(a, x), also where that underflows or rounds to 1. The relative error of a result r is below
 * 64 (1 + max(0, −log |r|)) × 2⁻⁵².
 */
export function logGammaLower(x: number, a: number): number {
  return tailLog(gammaTailAt(x, a), false);
}

/** log Q(a, x), with the range and the error of logGammaLower. */
export function logGammaUpper(x: number, a: number): number {
  return tailLog(gammaTailAt(x, a), true);
}

/**
 * Iₓ(a, b), the regularised incomplete beta function, for every x: by a continued fraction, a
 * series next to a small shape, or Temme's uniform expansion near the peak of two large ones. The
 * relative error of a value v is below 64 (1 + |log v|) × 2⁻⁵², for shapes from 10⁻³⁰⁰ up.
 */
export function betaLower(x: number, a: number, b: number): number {
  return tailValue(betaTailAt(x, a, b), false);
}

/** 1 − Iₓ(a, b), with the method and the relative error of betaLower. */
export function betaUpper(x: number, a: number, b: number): number {
  return tailValue(betaTailAt(x, a, b), true);
}

/**
 * log Iₓ(a, b), also where that underflows or rounds to 1. The relative error of a result r is
 * below 64 (1 + max(0, −log |r|)) × 2⁻⁵².
 */
export function logBetaLower(x: number, a: number, b: number): number {
  return tailLog(betaTailAt(x, a, b), false);
}

/** log(1 − Iₓ(a, b)), with the range and the error of logBetaLower. */
export function logBetaUpper(x: number, a: number, b: number): number {
  return tailLog(betaTailAt(x, a, b), true);
}

/**
 * The x with P(a, x) = p, by safeguarded steps on the smaller tail, and a last one by the density's
 * series. It is within 4 ulp of a point where that tail is p to within the error of gammaLower.
 */
export function gammaLowerInverse(p: number, a: number): number {
  return gammaPoint(p, 1 - p, a);
}

/** The x with Q(a, x) = q, with the method and the error of gammaLowerInverse. */
export function gammaUpperInverse(q: number, a: number): number {
  return gammaPoint(1 - q, q, a);
}

/** The x with Iₓ(a, b) = p, with the method and the error of gammaLowerInverse. */
export function betaLowerInverse(p: number, a: number, b: number): number {
  return betaPoint(p, 1 - p, a, b);
}

/** The x with 1 − Iₓ(a, b) = q, with the method and the error of gammaLowerInverse. */
export function betaUpperInverse(q: number, a: number, b: number): number {
  return betaPoint(1 - q, q, a, b);
}

/** The chi-square quantile with p below it, with the error of gammaLowerInverse. */
export function chiSquareInverse(p: number, degrees: number): number {
  return 2 * gammaLowerInverse(p, degrees / 2);
}

/** The chi-square quantile with q above it, with the error of gammaLowerInverse. */
export function chiSquareInverseUpper(q: number, degrees: number): number {
  return 2 * gammaUpperInverse(q, degrees / 2);
}

/** The quantile of Student's t with p below it, with the error of betaLowerInverse. */
export function studentInverse(p: number, nu: number): number {
  return isShape(nu) ? studentQuantile(nu)(p) : NaN;
}
