/** A first guess at the stable parameters, from quantiles that are found without sorting. */
import { StatcoderError } from '../../errors.js';
import { representable } from '../../fitting/checks.js';
import { type Sample, sumOver } from '../../fitting/sample.js';
import { clamp } from '../../forms/segment.js';
import { log } from '../../math/elementary.js';
import { findThreshold } from '../../solve/threshold.js';
import { PEAKED_ALPHA, stableLogLikelihood, type StableParameters } from './chart.js';
import { quantileAt, standardOf } from './standard.js';

/** (q95 − q05) / (q75 − q25) of a normal distribution. */
const NORMAL_RATIO = 2.439;
/** A narrow peak is tried at this many values of beta on each side of zero. */
const PEAK_TRIALS = 7;

/** Half of a quantile, so that differences cannot overflow. */
function halfQuantile(sample: Sample, p: number): number {
  const excess = (limit: number): number =>
    sumOver(sample, (x) => (x <= limit ? 1 : 0)) - Math.ceil(p * sample.count) + 0.5;
  return findThreshold(excess, -Infinity, sample.max) / 2;
}

/** The scale that gives the sample's quartiles their distance, and the location that matches at p. */
function matching(
  sample: Sample,
  alpha: number,
  beta: number,
  halfRange: number,
  p: number,
): StableParameters {
  const standard = standardOf(alpha, beta);
  const [low, high, at] = [0.25, 0.75, p].map((level) => quantileAt(standard, level, 1 - level, 1));
  const gam = representable('Stable', 2 * (halfRange / (high - low)));
  return [alpha, beta, gam, 2 * halfQuantile(sample, p) - gam * at];
}

/** The shapes come from McCulloch's quantile ratios, by rough formulas. */
export function stableStart(sample: Sample): StableParameters {
  const [q05, q25, q50, q75, q95] = [0.05, 0.25, 0.5, 0.75, 0.95].map((p) =>
    halfQuantile(sample, p),
  );
  if (q25 === q75) {
    throw new StatcoderError(
      'no-estimate',
      'Stable has no finite estimate: half of data or more is one value',
    );
  }
  const ratio = Math.max((q95 - q05) / (q75 - q25), NORMAL_RATIO);
  const alpha = clamp(1 / (0.5 + 0.52 * log(ratio / NORMAL_RATIO)), 0.2, 1.8);
  const lean = (q95 - q50 - (q50 - q05)) / (q95 - q05);
  let best = matching(sample, alpha, clamp(lean * alpha, -0.8, 0.8), q75 - q25, 0.5);
  if (alpha >= PEAKED_ALPHA) return best;

  // A narrow peak can settle on any cluster of the data, and beta says which quantile it lies at.
  let greatest = -Infinity;
  for (let trial = -PEAK_TRIALS; trial <= PEAK_TRIALS; trial++) {
    const beta = trial / (PEAK_TRIALS + 0.25);
    const atPeak = standardOf(alpha, beta).left.span / Math.PI;
    const candidate = matching(sample, alpha, beta, q75 - q25, atPeak);
    const likelihood = stableLogLikelihood(sample, candidate);
    if (likelihood > greatest) [best, greatest] = [candidate, likelihood];
  }
  return best;
}
