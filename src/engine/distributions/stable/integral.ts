/**
 * ∫ g·e⁻ᵍ dθ, ∫ e⁻ᵍ dθ and ∫ (1 − e⁻ᵍ) dθ, each accurate in relative terms. θ is reached through
 * the odds of its distances to the two ends, and the integrals run outwards, in the logarithm of
 * those odds, from where g has risen by one.
 */
import { clamp } from '../../forms/segment.js';
import { exp, expm1, log, log1p } from '../../math/elementary.js';
import { LOG_EXPONENTIAL_NODES, LOG_EXPONENTIAL_WEIGHTS } from '../../math/generated/quadrature.js';
import { expTimes } from '../../math/wide-range.js';
import { integrateAway } from '../../solve/gauss-kronrod.js';
import { findThreshold } from '../../solve/threshold.js';
import {
  type Angles,
  anglesAt,
  logCofactor,
  logSineRatio,
  type Side,
  steepness,
} from './angles.js';

const TOLERANCE = 2e-14;
/** From this slope of log g in the log-odds, rounding blurs the peak, and log g becomes the variable. */
const STEEP = 128;
/** From this least g, Laplace's approximation gives every bit of the logarithm. */
const DEEP = 1e8;
const LAST_ODDS = 1e300;

/** A point z > 0 of one side. */
export interface Place {
  readonly side: Side;
  /** z / √(1 + τ²), and its logarithm. */
  readonly scaled: number;
  readonly logScaled: number;
  /** Whether z is close to a large τ, so that the base of the power in g is close to 1. */
  readonly isNear: boolean;
}

export function placeOf(side: Side, x: number, logZ: number): Place {
  const { skew, norm } = side;
  const isNear = skew > 1 && Math.abs(x) < skew / 2;
  const scaled = (x + skew) / norm;
  const plain = scaled > 1e-300 && scaled < Infinity ? log(scaled) : logZ - log(norm);
  const logScaled = isNear ? log1p(x / skew) - 0.5 * log1p(1 / (skew * skew)) : plain;
  return { side, scaled, logScaled, isNear };
}

function logG({ side, scaled, logScaled, isNear }: Place, angles: Angles): number {
  const base = (scaled * angles.ofPsi) / angles.ofPhi;
  const isPlain = !isNear && base > 1e-300 && base < 1e300;
  const logBase = isPlain ? log(base) : logScaled + logSineRatio(angles);
  return (side.alpha / side.gap) * logBase + logCofactor(side, angles);
}

/** The least g, which is above zero only on a side whose tail is light. */
function floorOf({ side, logScaled }: Place): number {
  const { alpha, beta, gap, norm } = side;
  if (beta !== (gap < 0 ? 1 : -1)) return 0;
  const logAlpha = alpha < 0.5 ? log(alpha) : log1p(gap);
  return exp((alpha / gap) * (logScaled - logAlpha) + log(Math.abs(gap) * norm));
}

function lowAt({ span }: Side, odds: number): number {
  return span * (odds / (1 + odds));
}

function highAt({ span }: Side, odds: number): number {
  return span / (1 + odds);
}

function anglesOf(side: Side, odds: number): Angles {
  return anglesAt(side, lowAt(side, odds), highAt(side, odds));
}

/** The odds at which log g is within `slack` of a level. */
function oddsWhere(place: Place, level: number, slack: number, from: number, to: number): number {
  const excess = (odds: number): number => {
    const value = logG(place, anglesOf(place.side, clamp(odds, 1 / LAST_ODDS, LAST_ODDS))) - level;
    return Math.abs(value) < slack ? 0 : value;
  };
  return clamp(findThreshold(excess, from, to), 1 / LAST_ODDS, LAST_ODDS);
}

export interface Integrals {
  /** The least g. */
  readonly floor: number;
  /** ∫ g·e⁻ᵍ for a density, or else ∫ e⁻ᵍ; times exp(floor). */
  readonly value: number;
  /** For a tail, the span less `value`. */
  readonly complement: number;
}

/** As means over t = log g with the weight exp(t − eᵗ), of what varies slowly with t. */
function acrossPeak(place: Place, peak: number, isDensity: boolean): Integrals {
  const { side } = place;
  let value = 0;
  let complement = 0;
  for (let i = 0; i < LOG_EXPONENTIAL_NODES.length; i++) {
    const odds = oddsWhere(place, LOG_EXPONENTIAL_NODES[i], 0, 0.9 * peak, 1.1 * peak);
    const term = isDensity
      ? Math.abs(side.gap) / steepness(side, anglesOf(side, odds))
      : lowAt(side, odds);
    value += LOG_EXPONENTIAL_WEIGHTS[i] * term;
    complement += LOG_EXPONENTIAL_WEIGHTS[i] * highAt(side, odds);
  }
  return { floor: 0, value, complement };
}

export function integralsAt(place: Place, isDensity: boolean): Integrals {
  const { side } = place;
  const floor = floorOf(place);
  if (floor > DEEP) {
    const depth = Math.min(floor, Number.MAX_VALUE);
    const width = Math.sqrt(Math.PI / 2 / side.alpha) / Math.sqrt(depth);
    return { floor, value: isDensity ? depth * width : width, complement: side.span };
  }
  const peak = oddsWhere(place, log1p(floor), 0.3 / (1 + floor), 0, Infinity);
  const low = lowAt(side, peak);
  const high = highAt(side, peak);
  const rate = steepness(side, anglesOf(side, peak)) / Math.abs(side.gap);
  const slope = floor > 1 ? 2 : (rate * low * high) / side.span;
  if (slope > STEEP && slope < Infinity) return acrossPeak(place, peak, isDensity);

  // With G = g − floor, the integrand is (rising·G + level)·exp(−G), less `level` on the low side.
  const rising = isDensity ? 1 : 0;
  const level = isDensity ? floor : 1;
  const tolerance = TOLERANCE * (1 + floor);
  let direction = 1;
  let remainder = 0;
  const integrand = (distance: number): number => {
    const odds = clamp(expTimes(direction * distance, peak), 1 / LAST_ODDS, LAST_ODDS);
    const below = lowAt(side, odds);
    const above = highAt(side, odds);
    const rise = clamp(exp(logG(place, anglesAt(side, below, above))) - floor, 0, DEEP);
    const weight = below * (above / side.span);
    if (direction > 0) {
      const decay = exp(-rise);
      remainder = (rising * (rise + 1) + level) * decay * above;
      return (rising * rise + level) * decay * weight;
    }
    const change = expm1(-rise);
    remainder = odds > 1 / LAST_ODDS ? (rising + level) * Math.min(rise, 1) * below : 0;
    return (rising * rise * (1 + change) + level * change) * weight;
  };
  const base = isDensity ? level * low : Math.min(low, high + floor * side.span);
  let spill = 0;
  for (; direction >= -1; direction -= 2) {
    const firstWidth = (direction > 0 ? 2 : 3) / (slope > 1 && slope < Infinity ? slope : 1);
    spill += integrateAway(integrand, () => remainder, firstWidth, base + spill, tolerance);
  }
  return { floor, value: level * low + spill, complement: high - spill };
}
