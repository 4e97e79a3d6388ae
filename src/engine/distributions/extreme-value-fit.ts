import { requireMaximum } from '../fitting/checks.js';
import type { SolverOptions } from '../fitting/fitting.js';
import { frameOf, unframed } from '../fitting/location-scale.js';
import type { Sample } from '../fitting/sample.js';
import { sumTerms } from '../fitting/sums.js';
import { exp, log } from '../math/elementary.js';
import { type Expansion, maximise } from '../solve/optimise.js';

export function extremeValueTerms(
  z: number,
  isCensored: boolean,
): readonly [number, number, number] {
  const hazard = exp(z);
  return isCensored ? [-hazard, -hazard, -hazard] : [z - hazard, 1 - hazard, -hazard];
}

/**
 * Fits the distribution of minima to transform(x). Given the scale, the location has a closed form,
 * so the search is over one coordinate: the logarithm of the rate, spread / sigma. The likelihood
 * is that of the transformed data.
 */
export function fitExtremeValue(
  name: string,
  sample: Sample,
  transform: (x: number) => number,
  solver: SolverOptions,
): { readonly mu: number; readonly sigma: number; readonly logLikelihood: number } {
  const { failures } = sample;
  const frame = frameOf(name, sample, transform);
  const { shrink, centre, spread } = frame;
  // Measured down from the largest value, no exponential overflows and their sum is at least one.
  const top = transform(sample.max) * shrink;
  const depthOf = (x: number): number => top - transform(x) * shrink;

  function expand([logRate]: readonly number[]): Expansion {
    const rate = exp(logRate) / spread;
    const [total, first, second, depths] = sumTerms(sample, (x, isCensored) => {
      const v = rate * depthOf(x);
      const weight = exp(-v);
      return [weight, weight * v, weight * v * v, isCensored ? 0 : v];
    });
    const tilted = first / total;
    const excess = tilted - depths / failures;
    return {
      value: failures * (logRate - log(total / failures) - 1) - depths,
      gradient: [failures * (1 + excess)],
      hessian: [[failures * (excess - second / total + tilted * tilted)]],
    };
  }

  const { point, value, outcome } = maximise({ size: failures, expand }, [0], solver);
  requireMaximum(name, outcome);
  const rate = exp(point[0]);
  const [total] = sumTerms(sample, (x) => [exp((-rate / spread) * depthOf(x))]);
  const location = (top - centre) / spread + log(total / failures) / rate;
  const [mu, sigma] = unframed(name, frame, location, 1 / rate);
  return { mu, sigma, logLikelihood: value - failures * log(spread / shrink) };
}
