/** Maximum likelihood for a location and a scale from rows that are intervals, with exact derivatives. */
import { MODERATE, ROOT_TINY } from '../math/format.js';
import { maximiseAffine, type PairExpansion } from '../solve/optimise-affine.js';
import type { Matrix } from '../solve/optimise-linear.js';
import { failForNoSpread, requireMaximum, requireNoCommonPoint } from './checks.js';
import type { IntervalFitting, SolverOptions } from './fitting.js';
import { covarianceFromHessian } from './information.js';
import { type Frame, hessianOf, NARROWEST, shrinkFor, unframed } from './location-scale.js';
import type { Observations } from './observations.js';
import { momentsOf } from './outline.js';
import { sumRowTerms } from './row-sums.js';
import type { Sample } from './sample.js';

/** A row's share of a `PairExpansion`. */
export type PairTerms = readonly [
  byA: number,
  byB: number,
  byAA: number,
  byAB: number,
  byBB: number,
];

/**
 * Those of log P(lower < Z ≤ upper) for a standard Z. Equal ends are an exact value, whose terms are
 * the limit of a narrow interval's. An open end is ±MODERATE.
 */
export type IntervalTerms = (lower: number, upper: number) => PairTerms;

/** A family in which y = transform(x) has a location and a scale. */
export interface IntervalModel {
  readonly name: string;
  readonly between: IntervalTerms;
  transform(x: number): number;
}

/**
 * At the start no row lies more scales out than this. Further on a tail may have no curvature, or
 * be an exponential that Newton's method descends one scale at a time.
 */
const FARTHEST_START = 6;

/** The terms of a function of one end z, from its two derivatives there. */
export const termsAtEnd = (z: number, slope: number, curvature: number): PairTerms => [
  -slope,
  slope * z,
  curvature,
  -curvature * z,
  curvature * z * z,
];

function expandAt(
  between: IntervalTerms,
  data: Observations,
  standardise: (x: number) => number,
): PairExpansion {
  const [byA, byB, byAA, byAB, byBB] = sumRowTerms(data, (lower, upper) => {
    const [from, to] = [standardise(lower), standardise(upper)];
    return between(
      lower === -Infinity || from < -MODERATE ? -MODERATE : from,
      upper === Infinity || to > MODERATE ? MODERATE : to,
    );
  });
  // Curvatures that have underflowed in every row must still give a step.
  return { byA, byB, byAA: byAA - ROOT_TINY, byAB, byBB: byBB - ROOT_TINY };
}

function frameOf({ name, transform }: IntervalModel, data: Observations): Frame {
  const shrink = shrinkFor(data, transform);
  const place = (x: number): number => transform(x) * shrink;
  const [low, high] = [place(data.min), place(data.max)];
  // Values that differ in their last bits can have equal logarithms.
  if (low === high) failForNoSpread(name);
  const [centre, deviation] = momentsOf(data, place);
  const reach = Math.max(high - centre, centre - low);
  return { shrink, centre, spread: Math.max(deviation, reach / FARTHEST_START) };
}

/** The log-likelihood is concave in mu / sigma and 1 / sigma, so one start serves. */
export function fitIntervals(
  model: IntervalModel,
  data: Observations,
  solver: SolverOptions,
): readonly [mu: number, sigma: number] {
  const { name, between, transform } = model;
  requireNoCommonPoint(name, data);
  const frame = frameOf(model, data);
  const { shrink, centre, spread } = frame;
  const expand = (a: number, b: number): PairExpansion => {
    const rate = b / spread;
    return expandAt(between, data, (x) => rate * (transform(x) * shrink - centre) - a);
  };
  // Without an exact value the scale may grow without end, until only rounding would stop it.
  const { a, b, outcome } = maximiseAffine(expand, data.failures === 0 ? NARROWEST : 0, solver);
  requireMaximum(name, outcome);
  return unframed(name, frame, a / b, 1 / b);
}

/** As `locationScaleHessian`. */
export function intervalHessian(
  between: IntervalTerms,
  data: Observations,
  standardise: (x: number) => number,
): Matrix {
  return hessianOf(expandAt(between, data, standardise));
}

/** For a family whose parameters are the location and the scale themselves. */
export function intervalFitting(
  model: IntervalModel,
  checkSupport?: (name: string, sample: Sample) => void,
): IntervalFitting<readonly [mu: number, sigma: number]> {
  const { name, between, transform } = model;
  return {
    estimate(data, solver) {
      checkSupport?.(name, data);
      return fitIntervals(model, data, solver);
    },
    covariance(data, [mu, sigma]) {
      const hessian = intervalHessian(between, data, (x) => (transform(x) - mu) / sigma);
      return covarianceFromHessian(hessian, [sigma, sigma]);
    },
  };
}
