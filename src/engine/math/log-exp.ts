/** Sums and differences of numbers that are held as logarithms. */
import { exp, expm1 } from './exp.js';
import { log, log1p } from './log.js';

const LN2 = 0.6931471805599453;

/** log(1 − eˣ) for x ≤ 0, within 2 ulp: through expm1 above −log 2, and log1p below. */
export function log1mexp(x: number): number {
  return x > -LN2 ? log(-expm1(x)) : log1p(-exp(x));
}

/** log(1 + eˣ) for every x, within 2 ulp: max(x, 0) + log1p(exp(−|x|)). */
export function log1pexp(x: number): number {
  return (x > 0 ? x : 0) + log1p(exp(-Math.abs(x)));
}

/** log(eᵃ + eᵇ) for every a and b, within 2 ulp of the largest of 1, |a| and |b|. */
export function logAddExp(a: number, b: number): number {
  // Equal infinities have no difference.
  const gap = a === b ? 0 : Math.abs(a - b);
  return (a > b ? a : b) + log1p(exp(-gap));
}
