import { failForNoSpread, representable } from '../../fitting/checks.js';
import type {
  Covariance,
  FitSummary,
  Fitting,
  Interval,
  SolverOptions,
} from '../../fitting/fitting.js';
import { intervalFitting } from '../../fitting/interval-fit.js';
import { chiSquareFactors, waldIntervals } from '../../fitting/intervals.js';
import {
  fitLocationScale,
  type LocationScale,
  locationScaleCovariance,
} from '../../fitting/location-scale.js';
import { momentsOf } from '../../fitting/outline.js';
import type { Sample } from '../../fitting/sample.js';
import { normaliserOver, sumTerms } from '../../fitting/sums.js';
import { LOG_SQRT_2PI } from '../../math/constants.js';
import { log } from '../../math/elementary.js';
import { SMALLEST_NORMAL } from '../../math/format.js';
import { normalCdf } from '../../math/normal.js';
import { studentInverse } from '../../math/special.js';
import { standardising } from '../standardising.js';
import { normalBetween } from './between.js';
import { normalSurvivalTerms, type Terms } from './normal-survival.js';

type Parameters = readonly [mu: number, sigma: number];

export function normalTerms(z: number, isCensored: boolean): Terms {
  return isCensored ? normalSurvivalTerms(z) : [-0.5 * z * z, -z, -1];
}

function sidedTerms(z: number, isCensored: boolean, isLeft: boolean): readonly [number, number] {
  const [, slope, curvature] = normalTerms(isLeft ? -z : z, isCensored);
  return [isLeft ? -slope : slope, curvature];
}

/** The mean and the n − 1 standard deviation, in two passes; the second corrects the first. */
function meanAndDeviation({ name, transform }: LocationScale, sample: Sample): Parameters {
  const { count } = sample;
  if (count < 2) failForNoSpread(name);
  const least = transform(sample.min);
  const greatest = transform(sample.max);
  if (least === greatest) return [least, 0];
  const shrink = normaliserOver(least, greatest);
  const centre = sumTerms(sample, (x) => [transform(x) * shrink])[0] / count;
  const [drift, squares] = sumTerms(sample, (x) => {
    const deviation = transform(x) * shrink - centre;
    return [deviation, deviation * deviation];
  });
  const deviation = Math.sqrt((squares - (drift / count) * drift) / (count - 1));
  return [(centre + drift / count) / shrink, representable(name, deviation / shrink)];
}

/** sigma² / information, or NaN where that would underflow and pass for certainty. */
export const varianceFromScale = (sigma: number, information: number): number => {
  const variance = (sigma / information) * sigma;
  return sigma > 0 && variance < SMALLEST_NORMAL ? NaN : variance;
};

/** The exact interval of a scale whose squared estimate is chi-square. */
export function scaleInterval(sigma: number, degrees: number, alpha: number): Interval {
  const [lower, upper] = chiSquareFactors(degrees, alpha);
  return sigma === 0 ? [0, 0] : [sigma * Math.sqrt(lower), sigma * Math.sqrt(upper)];
}

/** Spelt out so that a fit with no censoring column compiles without the optimiser. */
export function hasCensoredRows(sample: Sample): boolean {
  return sample.censoring !== undefined && sample.failures < sample.count;
}

/** The greatest log-likelihood under a Normal, for a family that has it as a limit. */
export function normalLogLikelihood(name: string, sample: Sample, solver: SolverOptions): number {
  const model = { name, transform: (x: number) => x, terms: sidedTerms };
  const { failures } = sample;
  if (!hasCensoredRows(sample)) {
    const sigma = meanAndDeviation(model, sample)[1] * Math.sqrt(1 - 1 / failures);
    return -failures * (log(sigma) + LOG_SQRT_2PI + 0.5);
  }
  const estimate = fitLocationScale(model, sample, solver);
  const scoreOf = standardising(estimate);
  const [kernel] = sumTerms(sample, (x, isCensored) => [normalTerms(scoreOf(x), isCensored)[0]]);
  return kernel - failures * (log(estimate[1]) + LOG_SQRT_2PI);
}

/** Whether a fit divided by n − 1, which shows in the variance of sigma: sigma² / (2n − 3), not / 2n. */
function isCorrected(
  sigma: number,
  covariance: Covariance,
  { count, failures }: FitSummary,
): boolean {
  return failures === count && !(covariance[1][1] < varianceFromScale(sigma, 2 * count - 1.5));
}

/** The fit of a family in which transform(X) is normal. */
export function normalFitting(
  name: string,
  transform: (x: number) => number,
  checkSupport?: (name: string, sample: Sample) => void,
): Fitting<Parameters> {
  const model = { name, transform, terms: sidedTerms };
  return {
    options: ['censoring'],
    takesLeft: true,
    estimate(sample, { solver }) {
      checkSupport?.(name, sample);
      return hasCensoredRows(sample)
        ? fitLocationScale(model, sample, solver)
        : meanAndDeviation(model, sample);
    },
    covariance(sample, [mu, sigma]) {
      if (hasCensoredRows(sample)) return locationScaleCovariance(model, sample, [mu, sigma]);
      // The observed information at the n − 1 estimate, where Σz² is n − 1.
      return [
        [varianceFromScale(sigma, sample.count), 0],
        [0, varianceFromScale(sigma, 2 * sample.count - 3)],
      ];
    },
    intervals([mu, sigma], covariance, summary, alpha) {
      const { count } = summary;
      if (!isCorrected(sigma, covariance, summary)) {
        return waldIntervals('linear', 'log')([mu, sigma], covariance, summary, alpha);
      }
      const reach = -studentInverse(alpha / 2, count - 1) * (sigma / Math.sqrt(count));
      return [[mu - reach, mu + reach], scaleInterval(sigma, count - 1, alpha)];
    },
    approximateIntervals: waldIntervals('linear', 'log'),
    uncorrected([mu, sigma], covariance, summary) {
      const isPlain = summary.isApproximate !== true && isCorrected(sigma, covariance, summary);
      return [mu, isPlain ? sigma * Math.sqrt((summary.count - 1) / summary.count) : sigma];
    },
    paper: {
      score(family, [mu, sigma]) {
        const [least] = family.support([mu, 1]);
        return (x) => (transform(x < least ? least : x) - mu) / sigma;
      },
      probability: normalCdf,
    },
    ofIntervals: intervalFitting({ name, transform, between: normalBetween }, checkSupport),
    general: {
      starts(data) {
        checkSupport?.(name, data);
        return [momentsOf(data, transform)];
      },
    },
  };
}
