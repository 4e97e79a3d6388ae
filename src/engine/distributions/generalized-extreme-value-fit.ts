import { representable } from '../fitting/checks.js';
import type { SolverOptions } from '../fitting/fitting.js';
import { frameOf } from '../fitting/location-scale.js';
import type { Sample } from '../fitting/sample.js';
import { sumTerms } from '../fitting/sums.js';
import { exp, expm1, log } from '../math/elementary.js';
import { type Expansion, maximise } from '../solve/optimise.js';
import { hasEscaped, reducedTerms, requireInteriorMaximum } from './tail-index-fit.js';
import { scaledGrowth, type TailParameters } from './tail-index.js';

const NAME = 'GeneralizedExtremeValue';

/**
 * Given the bend (see tail-index-fit.ts), log(1 + τu) / τ has the distribution of maxima with
 * k = 0, whose location has a closed form. That leaves the bend and the logarithm of its rate.
 */
export function fitGeneralizedExtremeValue(sample: Sample, solver: SolverOptions): TailParameters {
  const { count } = sample;
  const { shrink, spread } = frameOf(NAME, sample, (x) => x);
  const origin = sample.min * shrink;
  const range = sample.max * shrink - origin;

  function expand([bend, logRate]: readonly number[]): Expansion & { k: number; least: number } {
    // With u stretched by 1 + τ, derivatives in the index τ / (1 + τ) are those in the bend.
    const stretch = exp(bend) / range;
    const index = -expm1(-bend);
    const rate = exp(logRate - bend);
    const sums = sumTerms(sample, (x) => {
      const [y, y1, y2] = reducedTerms(index, (x * shrink - origin) * stretch);
      const [v, v1] = [rate * y, rate * y1];
      const e = exp(-v);
      return [y, y1, y2, e, e * v, e * v1, e * rate * y2, e * v * v, e * v * v1, e * v1 * v1];
    });
    const [y, y1, y2, mass] = sums.map((sum) => sum / count);
    // Means under the weights exp(−v).
    const [, , , , v, v1, v2, vv, vv1, v1v1] = sums.map((sum) => sum / sums[3]);
    const byRate = v - rate * y;
    const shift = v1 - rate * y1;
    const byBend = shift - y - index * y1;
    const byBendTwice = byBend + v2 - rate * y2 - (v1v1 - v1 * v1) - 2 * y1 - index * y2;
    const across = shift - (vv1 - v * v1);
    return {
      k: index / rate,
      least: log(mass),
      value: count * (logRate - (rate + index) * y - log(mass) - 1),
      gradient: [count * byBend, count * (1 + byRate)],
      hessian: [
        [count * byBendTwice, count * across],
        [count * across, count * (byRate - (vv - v * v))],
      ],
    };
  }

  const start = [0, log(range / spread)];
  const search = maximise({ size: count, expand, escaped: hasEscaped }, start, solver);
  requireInteriorMaximum(NAME, search);
  // `least` is the reduced value of the least observation.
  const { k, least } = expand(search.point);
  const scaleAtLeast = range * exp(-search.point[1]);
  const mu = (origin + scaledGrowth(scaleAtLeast, k, -least)) / shrink;
  return [k, representable(NAME, (scaleAtLeast * exp(-k * least)) / shrink), mu];
}
