/**
 * Solves tail(v) = probability for a positive v: a gamma variate, or the odds of a beta one. In
 * s = log v both tails are log-concave, and all their derivatives follow from the first.
 */
import { failToConverge } from '../errors.js';
import { type Block, isModerate, LANES, newBlock } from './block.js';
import { exp, log, log1p } from './elementary.js';
import type { Tail } from './tail.js';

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
/** So many steps go without a bracket. A fair guess needs one or two. */
const FREE_STEPS = 4;
/** So few lanes are sooner finished alone than by another step of their whole block. */
const STRAGGLERS = 1;
/** From here on, every other step bisects, which bounds the search whatever the guess. */
const PATIENCE = 12;
const ROUNDING = 4.5e-16;
const TWO_TO_MINUS_256 = 8.636168555094445e-78;

export function rootFromLog(logValue: number): Root {
  return { value: exp(logValue), logValue };
}

export function rootFromValue(value: number): Root {
  return { value, logValue: value > 1e-300 && value < 1e300 ? 0 : log(value) };
}

/** The logarithm of a probability, from whichever of it and its complement is exact. */
export const logOfSmaller = (probability: number, complement: number): number =>
  probability < complement ? log(probability) : log1p(-complement);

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

interface Step {
  /** log(tail / target), for the smaller tail. */
  readonly miss: number;
  /** The slope of that in s. */
  readonly rate: number;
  readonly next: number;
  readonly isLast: boolean;
}

function stepFrom(v: number, probe: Probe, lower: number, upper: number): Step {
  const { tail } = probe;
  const isUpper = upper < lower;
  const target = isUpper ? upper : lower;
  const isDirect = tail.isUpper === isUpper;
  const scale = isDirect ? 1 : exp(tail.exponent);
  const factor = isDirect ? tail.factor : 1 - tail.factor * scale;
  // One logarithm of a ratio, because two large ones would round.
  const isVast = factor > target * 1e300;
  const logRatio = log((factor * (isVast ? TWO_TO_MINUS_256 : 1)) / target);
  const miss = (isDirect ? tail.exponent : 0) + (isVast ? 256 * Math.LN2 : 0) + logRatio;
  const rate = ((isUpper ? -scale : scale) * tail.slope) / factor;
  const { step, size } = refine(-miss / rate, rate, probe);
  const growth = step * (1 + step * (1 / 2 + step * (1 / 6 + step * (1 / 24 + step * (1 / 120)))));
  const next = Math.abs(step) < 2 * LAST_STEP ? v + v * growth : v * exp(step);
  return { miss, rate, next, isLast: size < LAST_STEP };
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
    const { miss, rate, next, isLast } = stepFrom(v, probeAt(v), lower, upper);
    if (isLast) return next;
    if (count < FREE_STEPS && isModerate(next)) {
      v = next;
      continue;
    }
    // The tail is too flat, or too steep, for doubles to tell any more.
    if (Math.abs(miss) < ROUNDING) return v;
    if (Math.abs(miss / rate) < 0.25 * ROUNDING) return v;
    if (miss > 0 === isUpper) low = v;
    else high = v;
    const isUseful = next > low && next < high && (count < PATIENCE || (count & 1) === 0);
    const middle = high < 2 * low ? low + 0.5 * (high - low) : Math.sqrt(low) * Math.sqrt(high);
    if (!isUseful && !(middle > low && middle < high)) return v;
    v = isUseful ? next : middle;
  }
  return failToConverge();
}

/**
 * Replaces each lane's lower tail by invertTail, where the free steps reach that. `probeAll` readies
 * `probeIn` for a block of points, each moderate or NaN.
 */
export function invertTails(
  guessAt: (lower: number, upper: number) => number,
  probeAll: (points: Block) => void,
  probeIn: (lane: number, v: number) => Probe,
): (values: Block) => void {
  const lowers = newBlock();
  const points = newBlock();
  return (values) => {
    for (let lane = 0; lane < LANES; lane++) {
      const lower = values[lane];
      const guess = guessAt(lower, 1 - lower);
      lowers[lane] = lower;
      points[lane] = lower > 0 && lower < 1 && isModerate(guess) ? guess : NaN;
      values[lane] = NaN;
    }
    let pending = LANES;
    for (let count = 0; count < FREE_STEPS && pending > STRAGGLERS; count++) {
      probeAll(points);
      pending = 0;
      for (let lane = 0; lane < LANES; lane++) {
        const v = points[lane];
        const { next, isLast } = stepFrom(v, probeIn(lane, v), lowers[lane], 1 - lowers[lane]);
        const goesOn = !isLast && isModerate(next);
        values[lane] = isLast ? next : values[lane];
        points[lane] = goesOn ? next : NaN;
        pending = (pending + (goesOn ? 1 : 0)) | 0;
      }
    }
  };
}
