/** Burr's distribution of unit scale, of which the log-logistic is the case k = 1. */
import { exp, expm1, log1p } from '../math/elementary.js';
import { logGammaBend, logGammaSlope } from '../math/log-gamma-differences.js';

/** log E[X], where h = 1 / c. E[Xʳ] is Γ(1 + rh) Γ(k − rh) / Γ(k), if k > rh. */
export function burrLogMean(h: number, k: number): number {
  return k > h ? h * (logGammaSlope(1, h) - logGammaSlope(k, -h)) : Infinity;
}

/** The variance at any scale, given t ↦ eᵗ × scale. It may be in range where the mean is not. */
export function burrVariance(scaled: (t: number) => number, h: number, k: number): number {
  if (k <= 2 * h) return Infinity;
  const bend = h * h * (logGammaBend(1, h) + logGammaBend(k, -h));
  const rootMeanSquare = scaled(burrLogMean(h, k) + bend / 2);
  return rootMeanSquare * (rootMeanSquare * (0 - expm1(-bend)));
}

/** The log-density at x = eᵗ, without log(ck). */
export function burrLogKernel(t: number, c: number, k: number): number {
  const power = t > 0 ? -(1 + c * k) * t : c === 1 ? 0 : (c - 1) * t;
  return power - (k + 1) * log1p(exp(-Math.abs(c * t)));
}
