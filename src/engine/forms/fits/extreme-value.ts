import {
  failForNoSpread,
  representable,
  requireMaximum,
  requireSpread,
} from '../../fitting/checks.js';
import type { SolverOptions } from '../../fitting/fitting.js';
import { fitLocationScale } from '../../fitting/location-scale.js';
import type { Sample } from '../../fitting/sample.js';
import { normaliserOver, sumTerms } from '../../fitting/sums.js';
import { EULER_GAMMA } from '../../math/constants.js';
import { exp, log } from '../../math/elementary.js';
import { ordinaryExp } from '../../math/exp.js';
import { EXP_RANGE } from '../../math/format.js';
import { CONVERGED, OUT_OF_EVALUATIONS, OUT_OF_ITERATIONS } from '../../solve/optimise.js';
import { failedByTerms } from './failed-by.js';

/** A row this many scales below the largest has no weight. */
const DEEPEST = EXP_RANGE;
/** The standard deviation of the distribution of minima over its scale: π / √6. */
const DEVIATION_PER_SCALE = 1.282549830161864;

/** The location and scale of the distribution of minima that has this mean and deviation. */
export function minimaWith([mean, deviation]: readonly [number, number]): readonly [
  mu: number,
  sigma: number,
] {
  const sigma = deviation / DEVIATION_PER_SCALE;
  return [mean + EULER_GAMMA * sigma, sigma];
}

/** The same for the distribution of maxima. */
export function maximaWith([mean, deviation]: readonly [number, number]): readonly [
  mu: number,
  sigma: number,
] {
  const [mirrored, sigma] = minimaWith([-mean, deviation]);
  return [-mirrored, sigma];
}

export function extremeValueTerms(
  z: number,
  isCensored: boolean,
  isLeft: boolean,
): readonly [slope: number, curvature: number] {
  const hazard = exp(z);
  return isLeft ? failedByTerms(hazard) : [isCensored ? -hazard : 1 - hazard, -hazard];
}

/** log Σ exp(−v), and the first four cumulants of v under those weights, for v = rate × depth. */
function cumulants(
  sample: Sample,
  depthOf: (x: number) => number,
  rate: number,
): readonly [number, number, number, number, number] {
  const [total, first, second, third, fourth] = sumTerms(sample, (x) => {
    const scaled = rate * depthOf(x);
    const v = scaled < DEEPEST ? scaled : DEEPEST;
    const weight = ordinaryExp(-v);
    return [weight, weight * v, weight * v * v, weight * v * v * v, weight * v * v * v * v];
  });
  const mean = first / total;
  const k2 = second / total - mean * mean;
  const k3 = third / total - mean * (3 * k2 + mean * mean);
  const k4 = fourth / total - 3 * k2 * k2 - mean * (4 * k3 + mean * (6 * k2 + mean * mean));
  return [log(total), mean, k2, k3, k4];
}

/**
 * Solves the likelihood equation s = 1 + E[v], where s is the rate times the failures' mean depth.
 * Its one root lies between 1 and 1 + log n. Each pass over the data gives three derivatives, so
 * that Householder's step of order four needs two or three passes.
 */
function solveRate(
  sample: Sample,
  depthOf: (x: number) => number,
  meanDepth: number,
  guess: number,
  solver: SolverOptions,
): { readonly s: number; readonly logTotal: number; readonly outcome: number } {
  let below = 1;
  let above = 1 + log(sample.count);
  let s = guess < above ? Math.max(guess, below) : above;
  for (let pass = 0; pass < Math.min(solver.maxIter, solver.maxFunEvals); pass++) {
    const [logTotal, mean, k2, k3, k4] = cumulants(sample, depthOf, s / meanDepth);
    const newton = (1 + mean - s) / (1 + k2);
    const bend = (newton * (2 + k3)) / (1 + k2);
    const twist = (newton * newton * (6 + k4)) / (1 + k2);
    const growth = (newton * (1 - bend / 2)) / (1 - bend + twist / 6);
    const step = s * growth;
    const error = step * step * step * step;
    if (Math.abs(newton) < 0.01 && (Math.abs(growth) <= solver.tolX || error <= solver.tolFun)) {
      const fall = growth * (mean - growth * (k2 / 2 - growth * (k3 / 6 - (growth * k4) / 24)));
      return { s: s + step, logTotal: logTotal - fall, outcome: CONVERGED };
    }
    if (newton > 0) below = s;
    else above = s;
    const next = Math.max(s + step, 1);
    s = next !== s && next >= below && next <= above ? next : (below + above) / 2;
  }
  const outcome = solver.maxIter <= solver.maxFunEvals ? OUT_OF_ITERATIONS : OUT_OF_EVALUATIONS;
  return { s, logTotal: NaN, outcome };
}

/**
 * Fits the distribution of minima to transform(x). Without a left-censored row, the location has a
 * closed form, given the scale. The likelihood is that of the transformed data.
 */
export function fitExtremeValue(
  name: string,
  sample: Sample,
  transform: (x: number) => number,
  solver: SolverOptions,
): { readonly mu: number; readonly sigma: number; readonly logLikelihood: number } {
  requireSpread(name, sample);
  const { failures } = sample;
  const largest = transform(sample.max);
  const shrink = normaliserOver(transform(sample.min), largest);
  // Measured down from the largest value, no exponential overflows and their sum is at least one.
  const top = largest * shrink;
  const depthOf = (x: number): number => top - transform(x) * shrink;
  const [depths, squares] = sumTerms(sample, (x, isCensored) => {
    const depth = isCensored ? 0 : depthOf(x);
    return [depth, depth * depth];
  });
  const meanDepth = depths / failures;
  // Values that differ in their last bits can have equal logarithms.
  if (meanDepth === 0) failForNoSpread(name);

  const guess = DEVIATION_PER_SCALE / Math.sqrt(squares / depths / meanDepth - 1);
  const { s, logTotal, outcome } = solveRate(sample, depthOf, meanDepth, guess, solver);
  requireMaximum(name, outcome);
  const scale = meanDepth / s;
  const logShare = logTotal - log(failures);
  const mu = (top + scale * logShare) / shrink;
  if (mu !== 0) representable(name, Math.abs(mu));
  const sigma = representable(name, scale / shrink);
  return { mu, sigma, logLikelihood: -failures * (log(sigma) + logShare + 1 + s) };
}

/** As `fitExtremeValue`, with censoring on either side. */
export function fitMinima(
  name: string,
  sample: Sample,
  transform: (x: number) => number,
  solver: SolverOptions,
): readonly [mu: number, sigma: number] {
  if (sample.hasLeft === true) {
    return fitLocationScale(
      { name, terms: extremeValueTerms, transform, steepSide: 1 },
      sample,
      solver,
    );
  }
  const { mu, sigma } = fitExtremeValue(name, sample, transform, solver);
  return [mu, sigma];
}
