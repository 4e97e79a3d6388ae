import { FAMILIES } from '../../family-table.js';
import type { Tail } from '../arguments.js';
import type { Mapped, Values } from '../arrays.js';
import { randomOf, type Sampled } from '../draw.js';
import { cdfOf, icdfOf, pdfOf } from '../evaluate.js';
import type { Sizes } from '../sizes.js';
import { numberOr, orDefault, tailAmong } from './optional.js';

/**
 * The density of the ExtremeValue distribution of minima, with location mu and scale sigma.
 * Defaults: mu = 0, sigma = 1.
 */
export function evpdf<X extends Values, Mu extends Values = number, Sigma extends Values = number>(
  x: X,
  mu?: Mu,
  sigma?: Sigma,
): Mapped<[X, Mu, Sigma]> {
  return pdfOf(FAMILIES.ExtremeValue, x, [orDefault(mu, 0), orDefault(sigma, 1)]);
}

/**
 * P(X ≤ x) for the ExtremeValue distribution of minima, with location mu and scale sigma; P(X > x)
 * if the last argument is 'upper'.
 */
export function evcdf<
  X extends Values,
  Mu extends Values | Tail = number,
  Sigma extends Values | Tail = number,
>(x: X, mu?: Mu, sigma?: Sigma, tail?: Tail): Mapped<[X, Mu, Sigma]> {
  return cdfOf(
    FAMILIES.ExtremeValue,
    x,
    [numberOr(mu, 0), numberOr(sigma, 1)],
    tailAmong([mu, sigma, tail]),
  );
}

/** The quantile of the ExtremeValue distribution of minima, with location mu and scale sigma. */
export function evinv<P extends Values, Mu extends Values = number, Sigma extends Values = number>(
  p: P,
  mu?: Mu,
  sigma?: Sigma,
): Mapped<[P, Mu, Sigma]> {
  return icdfOf(FAMILIES.ExtremeValue, p, [orDefault(mu, 0), orDefault(sigma, 1)]);
}

/** Draws from the ExtremeValue distribution of minima, with location mu and scale sigma. */
export function evrnd<Mu extends Values, Sigma extends Values, const S extends Sizes>(
  mu: Mu,
  sigma: Sigma,
  ...sizes: S
): Sampled<[Mu, Sigma], S> {
  return randomOf(FAMILIES.ExtremeValue, [mu, sigma], sizes);
}

/**
 * The density of the GeneralizedExtremeValue distribution with shape k. Defaults: k = 0, sigma = 1,
 * mu = 0.
 */
export function gevpdf<
  X extends Values,
  K extends Values = number,
  Sigma extends Values = number,
  Mu extends Values = number,
>(x: X, k?: K, sigma?: Sigma, mu?: Mu): Mapped<[X, K, Sigma, Mu]> {
  return pdfOf(FAMILIES.GeneralizedExtremeValue, x, [
    orDefault(k, 0),
    orDefault(sigma, 1),
    orDefault(mu, 0),
  ]);
}

/**
 * P(X ≤ x) for the GeneralizedExtremeValue distribution with shape k; P(X > x) if the last argument
 * is 'upper'.
 */
export function gevcdf<
  X extends Values,
  K extends Values | Tail = number,
  Sigma extends Values | Tail = number,
  Mu extends Values | Tail = number,
>(x: X, k?: K, sigma?: Sigma, mu?: Mu, tail?: Tail): Mapped<[X, K, Sigma, Mu]> {
  return cdfOf(
    FAMILIES.GeneralizedExtremeValue,
    x,
    [numberOr(k, 0), numberOr(sigma, 1), numberOr(mu, 0)],
    tailAmong([k, sigma, mu, tail]),
  );
}

/** The quantile of the GeneralizedExtremeValue distribution with shape k. */
export function gevinv<
  P extends Values,
  K extends Values = number,
  Sigma extends Values = number,
  Mu extends Values = number,
>(p: P, k?: K, sigma?: Sigma, mu?: Mu): Mapped<[P, K, Sigma, Mu]> {
  return icdfOf(FAMILIES.GeneralizedExtremeValue, p, [
    orDefault(k, 0),
    orDefault(sigma, 1),
    orDefault(mu, 0),
  ]);
}

/** Draws from the GeneralizedExtremeValue distribution with shape k. */
export function gevrnd<
  K extends Values,
  Sigma extends Values,
  Mu extends Values,
  const S extends Sizes,
>(k: K, sigma: Sigma, mu: Mu, ...sizes: S): Sampled<[K, Sigma, Mu], S> {
  return randomOf(FAMILIES.GeneralizedExtremeValue, [k, sigma, mu], sizes);
}

/**
 * The density of the GeneralizedPareto distribution with shape k, from theta. Defaults: k = 0,
 * sigma = 1, theta = 0.
 */
export function gppdf<
  X extends Values,
  K extends Values = number,
  Sigma extends Values = number,
  Theta extends Values = number,
>(x: X, k?: K, sigma?: Sigma, theta?: Theta): Mapped<[X, K, Sigma, Theta]> {
  return pdfOf(FAMILIES.GeneralizedPareto, x, [
    orDefault(k, 0),
    orDefault(sigma, 1),
    orDefault(theta, 0),
  ]);
}

/**
 * P(X ≤ x) for the GeneralizedPareto distribution with shape k, from theta; P(X > x) if the last
 * argument is 'upper'.
 */
export function gpcdf<
  X extends Values,
  K extends Values | Tail = number,
  Sigma extends Values | Tail = number,
  Theta extends Values | Tail = number,
>(x: X, k?: K, sigma?: Sigma, theta?: Theta, tail?: Tail): Mapped<[X, K, Sigma, Theta]> {
  return cdfOf(
    FAMILIES.GeneralizedPareto,
    x,
    [numberOr(k, 0), numberOr(sigma, 1), numberOr(theta, 0)],
    tailAmong([k, sigma, theta, tail]),
  );
}

/** The quantile of the GeneralizedPareto distribution with shape k, from theta. */
export function gpinv<
  P extends Values,
  K extends Values = number,
  Sigma extends Values = number,
  Theta extends Values = number,
>(p: P, k?: K, sigma?: Sigma, theta?: Theta): Mapped<[P, K, Sigma, Theta]> {
  return icdfOf(FAMILIES.GeneralizedPareto, p, [
    orDefault(k, 0),
    orDefault(sigma, 1),
    orDefault(theta, 0),
  ]);
}

/** Draws from the GeneralizedPareto distribution with shape k, from theta. */
export function gprnd<
  K extends Values,
  Sigma extends Values,
  Theta extends Values,
  const S extends Sizes,
>(k: K, sigma: Sigma, theta: Theta, ...sizes: S): Sampled<[K, Sigma, Theta], S> {
  return randomOf(FAMILIES.GeneralizedPareto, [k, sigma, theta], sizes);
}
