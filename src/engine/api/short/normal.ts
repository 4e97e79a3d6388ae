import { FAMILIES } from '../../family-table.js';
import type { Tail } from '../arguments.js';
import type { Mapped, Values } from '../arrays.js';
import { randomOf, type Sampled } from '../draw.js';
import { cdfOf, icdfOf, pdfOf } from '../evaluate.js';
import type { Sizes } from '../sizes.js';
import { numberOr, orDefault, tailAmong } from './optional.js';

/**
 * The density of the Normal distribution with mean mu and standard deviation sigma. Defaults: mu =
 * 0, sigma = 1.
 */
export function normpdf<
  X extends Values,
  Mu extends Values = number,
  Sigma extends Values = number,
>(x: X, mu?: Mu, sigma?: Sigma): Mapped<[X, Mu, Sigma]> {
  return pdfOf(FAMILIES.Normal, x, [orDefault(mu, 0), orDefault(sigma, 1)]);
}

/**
 * P(X ≤ x) for the Normal distribution with mean mu and standard deviation sigma; P(X > x) if the
 * last argument is 'upper'.
 */
export function normcdf<
  X extends Values,
  Mu extends Values | Tail = number,
  Sigma extends Values | Tail = number,
>(x: X, mu?: Mu, sigma?: Sigma, tail?: Tail): Mapped<[X, Mu, Sigma]> {
  return cdfOf(
    FAMILIES.Normal,
    x,
    [numberOr(mu, 0), numberOr(sigma, 1)],
    tailAmong([mu, sigma, tail]),
  );
}

/** The quantile of the Normal distribution with mean mu and standard deviation sigma. */
export function norminv<
  P extends Values,
  Mu extends Values = number,
  Sigma extends Values = number,
>(p: P, mu?: Mu, sigma?: Sigma): Mapped<[P, Mu, Sigma]> {
  return icdfOf(FAMILIES.Normal, p, [orDefault(mu, 0), orDefault(sigma, 1)]);
}

/** Draws from the Normal distribution with mean mu and standard deviation sigma. */
export function normrnd<Mu extends Values, Sigma extends Values, const S extends Sizes>(
  mu: Mu,
  sigma: Sigma,
  ...sizes: S
): Sampled<[Mu, Sigma], S> {
  return randomOf(FAMILIES.Normal, [mu, sigma], sizes);
}

/**
 * The density of the Lognormal distribution whose log has mean mu and deviation sigma. Defaults: mu
 * = 0, sigma = 1.
 */
export function lognpdf<
  X extends Values,
  Mu extends Values = number,
  Sigma extends Values = number,
>(x: X, mu?: Mu, sigma?: Sigma): Mapped<[X, Mu, Sigma]> {
  return pdfOf(FAMILIES.Lognormal, x, [orDefault(mu, 0), orDefault(sigma, 1)]);
}

/**
 * P(X ≤ x) for the Lognormal distribution whose log has mean mu and deviation sigma; P(X > x) if
 * the last argument is 'upper'.
 */
export function logncdf<
  X extends Values,
  Mu extends Values | Tail = number,
  Sigma extends Values | Tail = number,
>(x: X, mu?: Mu, sigma?: Sigma, tail?: Tail): Mapped<[X, Mu, Sigma]> {
  return cdfOf(
    FAMILIES.Lognormal,
    x,
    [numberOr(mu, 0), numberOr(sigma, 1)],
    tailAmong([mu, sigma, tail]),
  );
}

/** The quantile of the Lognormal distribution whose log has mean mu and deviation sigma. */
export function logninv<
  P extends Values,
  Mu extends Values = number,
  Sigma extends Values = number,
>(p: P, mu?: Mu, sigma?: Sigma): Mapped<[P, Mu, Sigma]> {
  return icdfOf(FAMILIES.Lognormal, p, [orDefault(mu, 0), orDefault(sigma, 1)]);
}

/** Draws from the Lognormal distribution whose log has mean mu and deviation sigma. */
export function lognrnd<Mu extends Values, Sigma extends Values, const S extends Sizes>(
  mu: Mu,
  sigma: Sigma,
  ...sizes: S
): Sampled<[Mu, Sigma], S> {
  return randomOf(FAMILIES.Lognormal, [mu, sigma], sizes);
}
