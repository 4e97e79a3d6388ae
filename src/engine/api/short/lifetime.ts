import { FAMILIES } from '../../family-table.js';
import type { Tail } from '../arguments.js';
import type { Mapped, Values } from '../arrays.js';
import { randomOf, type Sampled } from '../draw.js';
import { cdfOf, icdfOf, pdfOf } from '../evaluate.js';
import type { Sizes } from '../sizes.js';
import { numberOr, orDefault, tailAmong } from './optional.js';

/** The density of the Exponential distribution with mean mu. Defaults: mu = 1. */
export function exppdf<X extends Values, Mu extends Values = number>(
  x: X,
  mu?: Mu,
): Mapped<[X, Mu]> {
  return pdfOf(FAMILIES.Exponential, x, [orDefault(mu, 1)]);
}

/**
 * P(X ≤ x) for the Exponential distribution with mean mu; P(X > x) if the last argument is 'upper'.
 */
export function expcdf<X extends Values, Mu extends Values | Tail = number>(
  x: X,
  mu?: Mu,
  tail?: Tail,
): Mapped<[X, Mu]> {
  return cdfOf(FAMILIES.Exponential, x, [numberOr(mu, 1)], tailAmong([mu, tail]));
}

/** The quantile of the Exponential distribution with mean mu. */
export function expinv<P extends Values, Mu extends Values = number>(
  p: P,
  mu?: Mu,
): Mapped<[P, Mu]> {
  return icdfOf(FAMILIES.Exponential, p, [orDefault(mu, 1)]);
}

/** Draws from the Exponential distribution with mean mu. */
export function exprnd<Mu extends Values, const S extends Sizes>(
  mu: Mu,
  ...sizes: S
): Sampled<[Mu], S> {
  return randomOf(FAMILIES.Exponential, [mu], sizes);
}

/** The density of the Rayleigh distribution with scale b. Defaults: b = 1. */
export function raylpdf<X extends Values, B extends Values = number>(x: X, b?: B): Mapped<[X, B]> {
  return pdfOf(FAMILIES.Rayleigh, x, [orDefault(b, 1)]);
}

/**
 * P(X ≤ x) for the Rayleigh distribution with scale b; P(X > x) if the last argument is 'upper'.
 */
export function raylcdf<X extends Values, B extends Values | Tail = number>(
  x: X,
  b?: B,
  tail?: Tail,
): Mapped<[X, B]> {
  return cdfOf(FAMILIES.Rayleigh, x, [numberOr(b, 1)], tailAmong([b, tail]));
}

/** The quantile of the Rayleigh distribution with scale b. */
export function raylinv<P extends Values, B extends Values = number>(p: P, b?: B): Mapped<[P, B]> {
  return icdfOf(FAMILIES.Rayleigh, p, [orDefault(b, 1)]);
}

/** Draws from the Rayleigh distribution with scale b. */
export function raylrnd<B extends Values, const S extends Sizes>(
  b: B,
  ...sizes: S
): Sampled<[B], S> {
  return randomOf(FAMILIES.Rayleigh, [b], sizes);
}

/** The density of the Weibull distribution with scale a and shape b. Defaults: a = 1, b = 1. */
export function wblpdf<X extends Values, A extends Values = number, B extends Values = number>(
  x: X,
  a?: A,
  b?: B,
): Mapped<[X, A, B]> {
  return pdfOf(FAMILIES.Weibull, x, [orDefault(a, 1), orDefault(b, 1)]);
}

/**
 * P(X ≤ x) for the Weibull distribution with scale a and shape b; P(X > x) if the last argument is
 * 'upper'.
 */
export function wblcdf<
  X extends Values,
  A extends Values | Tail = number,
  B extends Values | Tail = number,
>(x: X, a?: A, b?: B, tail?: Tail): Mapped<[X, A, B]> {
  return cdfOf(FAMILIES.Weibull, x, [numberOr(a, 1), numberOr(b, 1)], tailAmong([a, b, tail]));
}

/** The quantile of the Weibull distribution with scale a and shape b. */
export function wblinv<P extends Values, A extends Values = number, B extends Values = number>(
  p: P,
  a?: A,
  b?: B,
): Mapped<[P, A, B]> {
  return icdfOf(FAMILIES.Weibull, p, [orDefault(a, 1), orDefault(b, 1)]);
}

/** Draws from the Weibull distribution with scale a and shape b. */
export function wblrnd<A extends Values, B extends Values, const S extends Sizes>(
  a: A,
  b: B,
  ...sizes: S
): Sampled<[A, B], S> {
  return randomOf(FAMILIES.Weibull, [a, b], sizes);
}
