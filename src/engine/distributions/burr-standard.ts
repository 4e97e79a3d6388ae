/** Burr's distribution of unit scale, of which the log-logistic is the case k = 1. */
import { exp, expm1, log1p } from '../math/elementary.js';
import { logGammaBend, logGammaSlope } from '../math/log-gamma-differences.js';

/** log E[X], where h = 1 / c. E[Xʳ] is Γ(1 + rh) Γ(k − rh) / Γ(k), if k > rh. */
export function burrLogMean(h: number, k: number): number {
  return k > h ? h * (logGammaSlope(1, h) - logGammaSlope(k, -h)) : Infinity;
}

/** The variance at any scale, given the mean at that scale. */
export function burrVariance(mean: number, h: number, k: number): number {
  if (k <= 2 * h) return Infinity;
  return mean * (mean * expm1(h * h * (logGammaBend(1, h) + logGammaBend(k, -h))));
}

/** The log-density at x = eᵗ, without log(ck). */
export function burrLogKernel(t: number, c: number, k: number): number {
  const power = t > 0 ? -(1 + c * k) * t : c === 1 ? 0 : (c - 1) * t;
  return power - (k + 1) * log1p(exp(-Math.abs(c * t)));
}
