import { EPSILON } from '../math/format.js';
import { type PairExpansion, maximiseAffine } from '../solve/optimise-affine.js';
import type { Matrix } from '../solve/optimise-linear.js';
import { failForNoSpread, representable, requireMaximum, requireSpread } from './checks.js';
import type { Covariance, SolverOptions } from './fitting.js';
import { covarianceFromHessian } from './information.js';
import { type OfRow, type Sample, spanOf } from './sample.js';
import { normaliserOver, sumSidedTerms, sumTerms } from './sums.js';

/**
 * The two derivatives in z = (y − mu) / sigma of a row's log-likelihood: of the standard
 * log-density, or of a log-tail for a censored row. It must be concave in z.
 */
export type StandardTerms = OfRow<readonly [slope: number, curvature: number]>;

/** Data that span less than this share of a scale cannot show it. */
export const NARROWEST = Math.sqrt(EPSILON);

/** A family in which y = transform(x) has a location and a scale. */
export interface LocationScale {
  readonly name: string;
  readonly terms: StandardTerms;
  /** Increasing, such as the logarithm. */
  transform(x: number): number;
  /** The side on which the density falls as exp(−exp |z|), if any: 1 above, and −1 below. */
  readonly steepSide?: 1 | -1;
}

/** Where the data lie: (y × shrink − centre) / spread is of order one. */
export interface Frame {
  /** An exact factor that keeps sums and differences of y within range. */
  readonly shrink: number;
  readonly centre: number;
  readonly spread: number;
}

export function shrinkFor(sample: Sample, transform: (x: number) => number): number {
  return normaliserOver(transform(sample.min), transform(sample.max));
}

/** The ends of `spanOf` in a frame's units. */
function endsOf(
  name: string,
  sample: Sample,
  place: (x: number) => number,
): readonly [low: number, high: number] {
  const [low, high] = spanOf(sample, true).map(place);
  // Values that differ in their last bits can have equal logarithms.
  if (low === high) failForNoSpread(name);
  return [low, high];
}

/**
 * The mean of the failures, and the mean distance from it. That leaves out a censored row whose
 * open end lies towards the centre, which says little. Throws when there is too little spread.
 */
export function frameOf(name: string, sample: Sample, transform: (x: number) => number): Frame {
  requireSpread(name, sample);
  const shrink = shrinkFor(sample, transform);
  const place = (x: number): number => transform(x) * shrink;
  const [total] = sumTerms(sample, (x, isCensored) => [isCensored ? 0 : place(x)]);
  let centre = total / sample.failures;
  if (sample.hasLeft === true) {
    const [low, high] = endsOf(name, sample, place);
    if (sample.failures === 0) centre = (low + high) / 2;
  }
  const top = place(sample.max);
  const [distance, count, depth] = sumTerms(sample, (x, isCensored, isLeft) => {
    const y = place(x);
    const counts = !isCensored || y > centre !== isLeft;
    return [counts ? Math.abs(y - centre) : 0, counts ? 1 : 0, isCensored ? 0 : top - y];
  });
  // As in `endsOf`, without a pass of its own.
  if (depth === 0 && sample.hasLeft !== true) failForNoSpread(name);
  return { shrink, centre, spread: distance / count };
}

/** From the end at which the density is steep, so that no exponential overflows at the start. */
function steepFrameOf({ name, transform, steepSide }: LocationScale, sample: Sample): Frame {
  requireSpread(name, sample);
  const shrink = shrinkFor(sample, transform);
  const [low, high] = endsOf(name, sample, (x) => transform(x) * shrink);
  return { shrink, centre: steepSide === 1 ? high : low, spread: high - low };
}

/** Takes a location and a scale from the frame back to the units of y. */
export function unframed(
  name: string,
  { shrink, centre, spread }: Frame,
  location: number,
  scale: number,
): readonly [mu: number, sigma: number] {
  const mu = (centre + spread * location) / shrink;
  if (mu !== 0) representable(name, Math.abs(mu));
  return [mu, representable(name, (spread * scale) / shrink)];
}

/** The log-likelihood's derivatives in (a, b) at (0, 1), where z = b·standardise(x) − a. */
function expandAt(
  terms: StandardTerms,
  sample: Sample,
  standardise: (x: number) => number,
): PairExpansion {
  const [byA, byB, byAA, byAB, byBB] = sumSidedTerms(sample, (x, isCensored, isLeft) => {
    const z = standardise(x);
    const [slope, curvature] = terms(z, isCensored, isLeft);
    return [-slope, slope * z, curvature, -curvature * z, curvature * z * z];
  });
  return { byA, byB: byB + sample.failures, byAA, byAB, byBB: byBB - sample.failures };
}

/** The maximum-likelihood location and scale, with censoring on neither side, on one or on both. */
export function fitLocationScale(
  model: LocationScale,
  sample: Sample,
  solver: SolverOptions,
): readonly [mu: number, sigma: number] {
  const { name, terms, transform, steepSide } = model;
  const frame =
    steepSide === undefined ? frameOf(name, sample, transform) : steepFrameOf(model, sample);
  const { shrink, centre, spread } = frame;
  const expand = (a: number, b: number): PairExpansion =>
    expandAt(terms, sample, (x) => b * ((transform(x) * shrink - centre) / spread) - a);
  // Without an exact value the scale may grow without end, until only rounding would stop it.
  const width = (transform(sample.max) * shrink - transform(sample.min) * shrink) / spread;
  const leastB = sample.hasLeft === true && sample.failures === 0 ? NARROWEST / width : 0;
  const { a, b, outcome } = maximiseAffine(expand, leastB, solver);
  requireMaximum(name, outcome);
  return unframed(name, frame, a / b, 1 / b);
}

/** The Hessian of the log-likelihood in the location and the scale, each in units of the scale. */
export function hessianOf({ byA, byB, byAA, byAB, byBB }: PairExpansion): Matrix {
  const across = -byAB - byA;
  return [
    [byAA, across],
    [across, byBB + 2 * byB],
  ];
}

/** That Hessian where z = standardise(x). */
export function locationScaleHessian(
  terms: StandardTerms,
  sample: Sample,
  standardise: (x: number) => number,
): Matrix {
  return hessianOf(expandAt(terms, sample, standardise));
}

/** The inverse of the observed information in (mu, sigma). It never throws. */
export function locationScaleCovariance(
  { terms, transform }: LocationScale,
  sample: Sample,
  [mu, sigma]: readonly [number, number],
): Covariance {
  const hessian = locationScaleHessian(terms, sample, (x) => (transform(x) - mu) / sigma);
  return covarianceFromHessian(hessian, [sigma, sigma]);
}
