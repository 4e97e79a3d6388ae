import { log } from '../math/elementary.js';
import { type Expansion, maximise } from '../solve/optimise.js';
import { failForNoSpread, representable, requireMaximum, requireSpread } from './checks.js';
import type { Covariance, SolverOptions } from './fitting.js';
import { covarianceFromHessian } from './information.js';
import type { Sample } from './sample.js';
import { normaliser, sumTerms } from './sums.js';

/**
 * One row's log-likelihood at z = (y − mu) / sigma, up to a constant, and its two derivatives in z:
 * the standard log-density, or the log-survival for a censored row. It must be concave in z.
 */
export type StandardTerms = (
  z: number,
  isCensored: boolean,
) => readonly [value: number, slope: number, curvature: number];

/** A family in which y = transform(x) has a location and a scale. */
export interface LocationScale {
  readonly name: string;
  readonly terms: StandardTerms;
  /** Increasing, such as the logarithm. */
  transform(x: number): number;
}

/** Where the data lie: (y × shrink − centre) / spread is of order one. */
export interface Frame {
  /** An exact factor that keeps sums and differences of y within range. */
  readonly shrink: number;
  /** The mean of the failures. */
  readonly centre: number;
  /** The mean distance from the centre, leaving out values censored below it, which say little. */
  readonly spread: number;
}

/** Throws when the sample has too little spread for a scale to be estimated. */
export function frameOf(name: string, sample: Sample, transform: (x: number) => number): Frame {
  requireSpread(name, sample);
  const top = transform(sample.max);
  const shrink = normaliser(Math.max(Math.abs(transform(sample.min)), Math.abs(top)));
  const [total] = sumTerms(sample, (x, isCensored) => [isCensored ? 0 : transform(x) * shrink]);
  const centre = total / sample.failures;
  const [distance, count, depth] = sumTerms(sample, (x, isCensored) => {
    const y = transform(x) * shrink;
    const counts = !isCensored || y > centre;
    return [counts ? Math.abs(y - centre) : 0, counts ? 1 : 0, isCensored ? 0 : top * shrink - y];
  });
  // Values that differ in their last bits can have equal logarithms.
  if (depth === 0) failForNoSpread(name);
  return { shrink, centre, spread: distance / count };
}

/** Takes a location and a scale from the frame back to the units of y. */
function unframed(
  name: string,
  { shrink, centre, spread }: Frame,
  location: number,
  scale: number,
): readonly [mu: number, sigma: number] {
  const mu = (centre + spread * location) / shrink;
  if (mu !== 0) representable(name, Math.abs(mu));
  return [mu, representable(name, (spread * scale) / shrink)];
}

/** The log-likelihood in (a, b), where z = b·standardise(x) − a. It is concave in them. */
function expandAt(
  terms: StandardTerms,
  sample: Sample,
  standardise: (x: number) => number,
  a: number,
  b: number,
): Expansion {
  const [value, byA, byB, byAA, byAB, byBB] = sumTerms(sample, (x, isCensored) => {
    const y = standardise(x);
    const [term, slope, curvature] = terms(b * y - a, isCensored);
    return [term, -slope, slope * y, curvature, -curvature * y, curvature * y * y];
  });
  const { failures } = sample;
  return {
    value: value + failures * log(b),
    gradient: [byA, byB + failures / b],
    hessian: [
      [byAA, byAB],
      [byAB, byBB - failures / (b * b)],
    ],
  };
}

/** The maximum-likelihood location and scale, with or without censoring. */
export function fitLocationScale(
  { name, terms, transform }: LocationScale,
  sample: Sample,
  solver: SolverOptions,
): readonly [mu: number, sigma: number] {
  const frame = frameOf(name, sample, transform);
  const { shrink, centre, spread } = frame;
  const standardise = (x: number): number => (transform(x) * shrink - centre) / spread;
  const { point, outcome } = maximise(
    { size: sample.failures, expand: ([a, b]) => expandAt(terms, sample, standardise, a, b) },
    [0, 1],
    solver,
  );
  requireMaximum(name, outcome);
  return unframed(name, frame, point[0] / point[1], 1 / point[1]);
}

/** The Hessian of the log-likelihood in the location and the scale, each in units of the scale. */
export function locationScaleHessian(
  terms: StandardTerms,
  sample: Sample,
  standardise: (x: number) => number,
): Expansion['hessian'] {
  const { gradient, hessian } = expandAt(terms, sample, standardise, 0, 1);
  const across = -hessian[1][0] - gradient[0];
  return [
    [hessian[0][0], across],
    [across, hessian[1][1] + 2 * gradient[1]],
  ];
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
