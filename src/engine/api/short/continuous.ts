import { FAMILIES } from '../../family-table.js';
import type { Tail } from '../arguments.js';
import type { Mapped, Values } from '../arrays.js';
import { randomOf, type Sampled } from '../draw.js';
import { cdfOf, icdfOf, pdfOf } from '../evaluate.js';
import type { Sizes } from '../sizes.js';
import { numberOr, orDefault, tailAmong } from './optional.js';

/** The density of the Beta distribution with shapes a and b. */
export function betapdf<X extends Values, A extends Values, B extends Values>(
  x: X,
  a: A,
  b: B,
): Mapped<[X, A, B]> {
  return pdfOf(FAMILIES.Beta, x, [a, b]);
}

/**
 * P(X ≤ x) for the Beta distribution with shapes a and b; P(X > x) if the last argument is 'upper'.
 */
export function betacdf<X extends Values, A extends Values, B extends Values>(
  x: X,
  a: A,
  b: B,
  tail?: Tail,
): Mapped<[X, A, B]> {
  return cdfOf(FAMILIES.Beta, x, [a, b], tail);
}

/** The quantile of the Beta distribution with shapes a and b. */
export function betainv<P extends Values, A extends Values, B extends Values>(
  p: P,
  a: A,
  b: B,
): Mapped<[P, A, B]> {
  return icdfOf(FAMILIES.Beta, p, [a, b]);
}

/** Draws from the Beta distribution with shapes a and b. */
export function betarnd<A extends Values, B extends Values, const S extends Sizes>(
  a: A,
  b: B,
  ...sizes: S
): Sampled<[A, B], S> {
  return randomOf(FAMILIES.Beta, [a, b], sizes);
}

/** The density of the Gamma distribution with shape a and scale b. Defaults: b = 1. */
export function gampdf<X extends Values, A extends Values, B extends Values = number>(
  x: X,
  a: A,
  b?: B,
): Mapped<[X, A, B]> {
  return pdfOf(FAMILIES.Gamma, x, [a, orDefault(b, 1)]);
}

/**
 * P(X ≤ x) for the Gamma distribution with shape a and scale b; P(X > x) if the last argument is
 * 'upper'.
 */
export function gamcdf<X extends Values, A extends Values, B extends Values | Tail = number>(
  x: X,
  a: A,
  b?: B,
  tail?: Tail,
): Mapped<[X, A, B]> {
  return cdfOf(FAMILIES.Gamma, x, [a, numberOr(b, 1)], tailAmong([b, tail]));
}

/** The quantile of the Gamma distribution with shape a and scale b. */
export function gaminv<P extends Values, A extends Values, B extends Values = number>(
  p: P,
  a: A,
  b?: B,
): Mapped<[P, A, B]> {
  return icdfOf(FAMILIES.Gamma, p, [a, orDefault(b, 1)]);
}

/** Draws from the Gamma distribution with shape a and scale b. */
export function gamrnd<A extends Values, B extends Values, const S extends Sizes>(
  a: A,
  b: B,
  ...sizes: S
): Sampled<[A, B], S> {
  return randomOf(FAMILIES.Gamma, [a, b], sizes);
}

/** The density of the Uniform distribution from lower to upper. Defaults: lower = 0, upper = 1. */
export function unifpdf<
  X extends Values,
  Lower extends Values = number,
  Upper extends Values = number,
>(x: X, lower?: Lower, upper?: Upper): Mapped<[X, Lower, Upper]> {
  return pdfOf(FAMILIES.Uniform, x, [orDefault(lower, 0), orDefault(upper, 1)]);
}

/**
 * P(X ≤ x) for the Uniform distribution from lower to upper; P(X > x) if the last argument is
 * 'upper'.
 */
export function unifcdf<
  X extends Values,
  Lower extends Values | Tail = number,
  Upper extends Values | Tail = number,
>(x: X, lower?: Lower, upper?: Upper, tail?: Tail): Mapped<[X, Lower, Upper]> {
  return cdfOf(
    FAMILIES.Uniform,
    x,
    [numberOr(lower, 0), numberOr(upper, 1)],
    tailAmong([lower, upper, tail]),
  );
}

/** The quantile of the Uniform distribution from lower to upper. */
export function unifinv<
  P extends Values,
  Lower extends Values = number,
  Upper extends Values = number,
>(p: P, lower?: Lower, upper?: Upper): Mapped<[P, Lower, Upper]> {
  return icdfOf(FAMILIES.Uniform, p, [orDefault(lower, 0), orDefault(upper, 1)]);
}

/** Draws from the Uniform distribution from lower to upper. */
export function unifrnd<Lower extends Values, Upper extends Values, const S extends Sizes>(
  lower: Lower,
  upper: Upper,
  ...sizes: S
): Sampled<[Lower, Upper], S> {
  return randomOf(FAMILIES.Uniform, [lower, upper], sizes);
}
