/**
 * Solves tail(v) = probability for a positive v: a gamma variate, or the odds of a beta one. In
 * s = log v both tails are log-concave, and all their derivatives follow from the first.
 */
import { failToConverge } from '../errors.js';
import { exp, expm1, log, log1p } from './elementary.js';
import { type Tail, tailRate, tailValue } from './tail.js';

/** The tails at a point, and the first three derivatives in s of the log-density of s. */
export interface Probe {
  readonly tail: Tail;
  readonly score: number;
  readonly bend: number;
  readonly twist: number;
}

/** A solution. Where `value` is below 10⁻³⁰⁰ or above 10³⁰⁰, use `logValue`; elsewhere ignore it. */
export interface Root {
  readonly value: number;
  readonly logValue: number;
}

/** Within e to this power of an end of the support, a tail is a power of the distance. */
export const POWER_LAW_DEPTH = -40;

const MAX_STEPS = 200;
/** The error after a step is about the fifth power of its size, on the tail's own scale. */
const LAST_STEP = 1e-3;
const SHORT_STEP = 0.5;
/** From here on, every other step bisects, which bounds the search whatever the guess. */
const PATIENCE = 12;
const ROUNDING = 4.5e-16;

export function rootFromLog(logValue: number): Root {
  return { value: exp(logValue), logValue };
}

export function rootFromValue(value: number): Root {
  return { value, logValue: value > 1e-300 && value < 1e300 ? 0 : log(value) };
}

/** The logarithm of a probability, from whichever of it and its complement is exact. */
export const logOfSmaller = (probability: number, complement: number): number =>
  probability < complement ? log(probability) : log1p(-complement);

/** log(tail / target), without the rounding of two large logarithms. */
function logMiss(tail: Tail, isUpper: boolean, target: number): number {
  if (tail.isUpper !== isUpper) return log(tailValue(tail, isUpper) / target);
  const ratio = tail.factor / target;
  return tail.exponent + (ratio < Infinity ? log(ratio) : log(tail.factor) - log(target));
}

/** The step in s that corrects Newton's, and its size on the scale over which the tail bends. */
function refine(
  newton: number,
  rate: number,
  { score, bend, twist }: Probe,
): { step: number; size: number } {
  // The slope of log |rate| and its next two derivatives, each times a power of Newton's step.
  const pull = rate * newton;
  const m1 = (score - rate) * newton;
  const m2 = bend * newton * newton - pull * m1;
  const m3 = twist * newton * newton * newton - pull * (m1 * m1 + m2);
  const size = Math.abs(newton) + Math.abs(m1) + Math.sqrt(Math.abs(m2));
  // A long step takes the logarithm of the tail to be exponential in s, as it is far out.
  if (!(size < SHORT_STEP)) {
    return { step: m1 > -1 && m1 !== 0 ? newton * (log1p(m1) / m1) : newton, size };
  }
  const cubic = (2 * m1 * m1 - m2) * (1 / 6);
  const quartic = (m1 * (7 * m2 - 6 * m1 * m1) - m3) * (1 / 24);
  return { step: newton * (1 - 0.5 * m1 + cubic + quartic), size };
}

/** The v whose two tails are `lower` and `upper`, both positive; the smaller is taken to be exact. */
export function invertTail(
  probeAt: (v: number) => Probe,
  lower: number,
  upper: number,
  guess: number,
): number {
  const isUpper = upper < lower;
  let low = Number.MIN_VALUE;
  let high = Number.MAX_VALUE;
  let v = Math.max(low, Math.min(guess, high));
  for (let count = 0; count < MAX_STEPS; count++) {
    const probe = probeAt(v);
    const miss = logMiss(probe.tail, isUpper, isUpper ? upper : lower);
    const rate = (isUpper ? -1 : 1) * tailRate(probe.tail, isUpper);
    const newton = -miss / rate;
    const { step, size } = refine(newton, rate, probe);
    const next = size < SHORT_STEP ? v + v * expm1(step) : v * exp(step);
    if (size < LAST_STEP) return next;
    // The tail is too flat, or too steep, for doubles to tell any more.
    if (Math.abs(miss) < ROUNDING) return v;
    if (Math.abs(newton) < 0.25 * ROUNDING && rate !== 0) return v;
    if (miss > 0 === isUpper) low = v;
    else high = v;
    const isUseful = next > low && next < high && (count < PATIENCE || (count & 1) === 0);
    const middle = high < 2 * low ? low + 0.5 * (high - low) : Math.sqrt(low) * Math.sqrt(high);
    if (!isUseful && !(middle > low && middle < high)) return v;
    v = isUseful ? next : middle;
  }
  return failToConverge();
}
