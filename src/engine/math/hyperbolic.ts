import { oddValue } from './exact.js';
import { exp, expm1, fineExp } from './exp.js';
import { LN2_HIGH, LN2_LOW } from './generated/constants.js';
import { log1p } from './log.js';

/** From here on e⁻ˣ is lost beside eˣ. */
const ONE_SIDED = 20;
/** From here on 1 is lost beside x². */
const LARGE = 1e9;

/** eˣ / 2, which is finite a little further than eˣ. */
function halfExp(x: number): number {
  return fineExp(x - LN2_HIGH, -LN2_LOW);
}

/** sinh x for every x, within 2 ulp, from expm1. */
export function sinh(x: number): number {
  const a = Math.abs(x);
  if (a > ONE_SIDED) return oddValue(x, halfExp(a));
  const t = expm1(a);
  return oddValue(x, a < 1 ? t - (0.5 * t * t) / (t + 1) : 0.5 * (t + t / (t + 1)));
}

/** cosh x for every x, within 1.5 ulp, from exp. */
export function cosh(x: number): number {
  const a = Math.abs(x);
  if (a > ONE_SIDED) return halfExp(a);
  const grown = exp(a);
  // This form is never below 1.
  return a < 0.5 ? 1 + (0.5 * (grown - 1) * (grown - 1)) / grown : 0.5 * grown + 0.5 / grown;
}

/** tanh x for every x, within 2.5 ulp, from expm1. */
export function tanh(x: number): number {
  const a = Math.abs(x);
  const t = expm1(2 * a);
  const share = (a < 0.55 ? t : 2) / (t + 2);
  return oddValue(x, a < 0.55 ? share : 1 - share);
}

/** asinh x for every x, within 2 ulp, from log1p. */
export function asinh(x: number): number {
  const a = Math.abs(x);
  const excess = a > LARGE ? a - 1 : a + (a * a) / (1 + Math.sqrt(1 + a * a));
  return oddValue(x, log1p(excess) + (a > LARGE ? LN2_HIGH + LN2_LOW : 0));
}

/** acosh x for x ≥ 1, within 2 ulp, from log1p. */
export function acosh(x: number): number {
  const t = x - 1;
  const excess = x > LARGE ? t : t + Math.sqrt(2 * t + t * t);
  return x < 1 ? NaN : log1p(excess) + (x > LARGE ? LN2_HIGH + LN2_LOW : 0);
}

/** atanh x for |x| ≤ 1, within 2 ulp, from log1p. */
export function atanh(x: number): number {
  const a = Math.abs(x);
  const ratio = (2 * a) / (1 - a);
  return oddValue(x, 0.5 * log1p(a < 0.5 ? 2 * a + a * ratio : ratio));
}
