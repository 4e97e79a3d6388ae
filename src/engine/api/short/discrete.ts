import { FAMILIES } from '../../family-table.js';
import type { Tail } from '../arguments.js';
import type { Mapped, Values } from '../arrays.js';
import { randomOf, type Sampled } from '../draw.js';
import { cdfOf, icdfOf, pdfOf } from '../evaluate.js';
import type { Sizes } from '../sizes.js';

/** The probability of x under the Binomial distribution of successes in n trials. */
export function binopdf<X extends Values, N extends Values, P extends Values>(
  x: X,
  n: N,
  p: P,
): Mapped<[X, N, P]> {
  return pdfOf(FAMILIES.Binomial, x, [n, p]);
}

/**
 * P(X ≤ x) for the Binomial distribution of successes in n trials; P(X > x) if the last argument is
 * 'upper'.
 */
export function binocdf<X extends Values, N extends Values, P extends Values>(
  x: X,
  n: N,
  p: P,
  tail?: Tail,
): Mapped<[X, N, P]> {
  return cdfOf(FAMILIES.Binomial, x, [n, p], tail);
}

/** The quantile of the Binomial distribution of successes in n trials. */
export function binoinv<Y extends Values, N extends Values, P extends Values>(
  y: Y,
  n: N,
  p: P,
): Mapped<[Y, N, P]> {
  return icdfOf(FAMILIES.Binomial, y, [n, p]);
}

/** Draws from the Binomial distribution of successes in n trials. */
export function binornd<N extends Values, P extends Values, const S extends Sizes>(
  n: N,
  p: P,
  ...sizes: S
): Sampled<[N, P], S> {
  return randomOf(FAMILIES.Binomial, [n, p], sizes);
}

/** The probability of x under the Geometric distribution of failures before a success. */
export function geopdf<X extends Values, P extends Values>(x: X, p: P): Mapped<[X, P]> {
  return pdfOf(FAMILIES.Geometric, x, [p]);
}

/**
 * P(X ≤ x) for the Geometric distribution of failures before a success; P(X > x) if the last
 * argument is 'upper'.
 */
export function geocdf<X extends Values, P extends Values>(
  x: X,
  p: P,
  tail?: Tail,
): Mapped<[X, P]> {
  return cdfOf(FAMILIES.Geometric, x, [p], tail);
}

/** The quantile of the Geometric distribution of failures before a success. */
export function geoinv<Y extends Values, P extends Values>(y: Y, p: P): Mapped<[Y, P]> {
  return icdfOf(FAMILIES.Geometric, y, [p]);
}

/** Draws from the Geometric distribution of failures before a success. */
export function geornd<P extends Values, const S extends Sizes>(
  p: P,
  ...sizes: S
): Sampled<[P], S> {
  return randomOf(FAMILIES.Geometric, [p], sizes);
}

/** The probability of x under the NegativeBinomial distribution of failures before r successes. */
export function nbinpdf<X extends Values, R extends Values, P extends Values>(
  x: X,
  r: R,
  p: P,
): Mapped<[X, R, P]> {
  return pdfOf(FAMILIES.NegativeBinomial, x, [r, p]);
}

/**
 * P(X ≤ x) for the NegativeBinomial distribution of failures before r successes; P(X > x) if the
 * last argument is 'upper'.
 */
export function nbincdf<X extends Values, R extends Values, P extends Values>(
  x: X,
  r: R,
  p: P,
  tail?: Tail,
): Mapped<[X, R, P]> {
  return cdfOf(FAMILIES.NegativeBinomial, x, [r, p], tail);
}

/** The quantile of the NegativeBinomial distribution of failures before r successes. */
export function nbininv<Y extends Values, R extends Values, P extends Values>(
  y: Y,
  r: R,
  p: P,
): Mapped<[Y, R, P]> {
  return icdfOf(FAMILIES.NegativeBinomial, y, [r, p]);
}

/** Draws from the NegativeBinomial distribution of failures before r successes. */
export function nbinrnd<R extends Values, P extends Values, const S extends Sizes>(
  r: R,
  p: P,
  ...sizes: S
): Sampled<[R, P], S> {
  return randomOf(FAMILIES.NegativeBinomial, [r, p], sizes);
}

/** The probability of x under the Poisson distribution with mean lambda. */
export function poisspdf<X extends Values, Lambda extends Values>(
  x: X,
  lambda: Lambda,
): Mapped<[X, Lambda]> {
  return pdfOf(FAMILIES.Poisson, x, [lambda]);
}

/**
 * P(X ≤ x) for the Poisson distribution with mean lambda; P(X > x) if the last argument is 'upper'.
 */
export function poisscdf<X extends Values, Lambda extends Values>(
  x: X,
  lambda: Lambda,
  tail?: Tail,
): Mapped<[X, Lambda]> {
  return cdfOf(FAMILIES.Poisson, x, [lambda], tail);
}

/** The quantile of the Poisson distribution with mean lambda. */
export function poissinv<P extends Values, Lambda extends Values>(
  p: P,
  lambda: Lambda,
): Mapped<[P, Lambda]> {
  return icdfOf(FAMILIES.Poisson, p, [lambda]);
}

/** Draws from the Poisson distribution with mean lambda. */
export function poissrnd<Lambda extends Values, const S extends Sizes>(
  lambda: Lambda,
  ...sizes: S
): Sampled<[Lambda], S> {
  return randomOf(FAMILIES.Poisson, [lambda], sizes);
}
