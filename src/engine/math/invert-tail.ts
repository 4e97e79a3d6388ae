/**
 * Solves tail(v) = probability for a positive v: a gamma variate, or the odds of a beta one. In
 * s = log v both tails are log-concave. Long steps go along their logarithms, until a short
 * move can end the search.
 */
import { failToConverge } from '../errors.js';
import { isModerate } from './block.js';
import { exp, log, log1p } from './elementary.js';
import {
  EPSILON,
  FAR_BITS,
  FAR_DOWN,
  FAR_UP,
  HUGE,
  LARGEST,
  NEGLIGIBLE_LOG,
  SMALLEST,
  TINY,
} from './format.js';
import { type Pearson, shortMove } from './short-move.js';
import type { Tail } from './tail.js';

/** How a search starts. */
export interface Outset {
  /** log v where that needs no search, else NaN. */
  readonly exactLog: number;
  /** 1 next to v = 0, −1 next to infinity, and 0 in between. */
  readonly region: number;
  readonly exponent: number;
}

export interface Guide {
  /** If so, only the smaller tail matters, and zero will do for the logarithm of the other. */
  readonly isPeaked: boolean;
  /** Given the logarithms of both tails. */
  outset(logLower: number, logUpper: number): Outset;
  /** The first guess is guess(region, exp(exponent)). */
  guess(region: number, power: number): number;
}

/** What a search learns at a point. */
export interface Probe {
  readonly tail: Tail;
  readonly law: Pearson;
}

/** A solution. Where `value` is below TINY or above HUGE, use `logValue`; elsewhere ignore it. */
export interface Root {
  readonly value: number;
  readonly logValue: number;
}

/** Within e to this power of an end of the support, a tail is a power of the distance. */
export const POWER_LAW_DEPTH = NEGLIGIBLE_LOG;

const MAX_STEPS = 200;
/** So many steps go without a bracket. A fair guess needs none. */
export const FREE_STEPS = 4;
/** From here on, every other step bisects, which bounds the search whatever the guess. */
const PATIENCE = 12;
const ROUNDING = 2 * EPSILON;

function rootFromLog(logValue: number): Root {
  return { value: exp(logValue), logValue };
}

/** log(tail / target) is offset + log(ratio): two large logarithms would round. */
interface Comparison {
  readonly offset: number;
  readonly ratio: number;
  /** The slope in s of the logarithm of the tail. */
  readonly rate: number;
}

/** The scale is exp(tail.exponent), and is read only if the tail is not the one wanted. */
export function compare(tail: Tail, scale: number, isUpper: boolean, target: number): Comparison {
  const isDirect = tail.isUpper === isUpper;
  const factor = isDirect ? tail.factor : 1 - tail.factor * scale;
  const slope = isDirect ? tail.slope : tail.slope * scale;
  const isVast = factor > target * HUGE;
  return {
    offset: (isDirect ? tail.exponent : 0) + (isVast ? FAR_BITS * Math.LN2 : 0),
    ratio: (factor * (isVast ? FAR_DOWN : 1)) / target,
    rate: (isUpper ? -slope : slope) / factor,
  };
}

/** Newton's step on the tail itself, as a share of v. */
export function newtonMove(tail: Tail, scale: number, isUpper: boolean, target: number): number {
  const value = tail.factor * scale;
  const excess = (tail.isUpper === isUpper ? value : 1 - value) - target;
  return (isUpper ? excess : -excess) / (tail.slope * scale);
}

/** A step in s that takes the logarithm of the tail to be exponential in s, as it is far out. */
export function longStep(miss: number, rate: number, score: number): number {
  const newton = -miss / rate;
  const growth = (score - rate) * newton;
  const bounded = growth > -1 ? growth : 0;
  // Roughly log(1 + growth) / growth.
  return newton * (6 / (2 + bounded + 4 * Math.sqrt(1 + bounded)));
}

function search(
  probeAt: (v: number) => Probe,
  isUpper: boolean,
  target: number,
  guess: number,
): number {
  let low = SMALLEST;
  let high = LARGEST;
  let v = Math.max(low, Math.min(guess, high));
  for (let count = 0; count < MAX_STEPS; count++) {
    const { tail, law } = probeAt(v);
    // A tail next to a tiny target would lose its digits to underflow.
    const isLifted = target <= TINY && tail.isUpper === isUpper;
    const scale = exp(tail.exponent + (isLifted ? FAR_BITS * Math.LN2 : 0));
    const newton = newtonMove(tail, scale, isUpper, isLifted ? target * FAR_UP : target);
    const move = shortMove(law.score, law.decay, law.share, newton);
    if (!Number.isNaN(move)) return v + v * move;
    const { offset, ratio, rate } = compare(tail, scale, isUpper, target);
    const miss = offset + log(ratio);
    const next = v * exp(longStep(miss, rate, law.score));
    if (count < FREE_STEPS && isModerate(next)) {
      v = next;
      continue;
    }
    // The tail is too flat, or too steep, for rounding to tell any more.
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

/** The v whose two tails are `lower` and `upper`; the smaller is taken to be exact. */
export function invertTail(
  guide: Guide,
  probeAt: (v: number) => Probe,
  lower: number,
  upper: number,
): Root {
  if (!(lower > 0 && upper > 0)) {
    return rootFromLog(lower === 0 ? -Infinity : upper === 0 ? Infinity : NaN);
  }
  const isUpper = upper < lower;
  const target = isUpper ? upper : lower;
  const logTarget = log(target);
  const logOther = guide.isPeaked ? 0 : log1p(-target);
  const logLower = isUpper ? logOther : logTarget;
  const logUpper = isUpper ? logTarget : logOther;
  const { exactLog, region, exponent } = guide.outset(logLower, logUpper);
  if (!Number.isNaN(exactLog)) return rootFromLog(exactLog);
  const value = search(probeAt, isUpper, target, guide.guess(region, exp(exponent)));
  return { value, logValue: value > TINY && value < HUGE ? 0 : log(value) };
}
