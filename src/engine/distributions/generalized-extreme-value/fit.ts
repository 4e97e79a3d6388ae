import { representable, requireSpread } from '../../fitting/checks.js';
import type { SolverOptions } from '../../fitting/fitting.js';
import type { Sample } from '../../fitting/sample.js';
import { normaliserOver, sumTerms } from '../../fitting/sums.js';
import { hasEscaped, reducedTerms, requireInteriorMaximum } from '../../forms/fits/tail-index.js';
import { scaledGrowth, type TailParameters } from '../../forms/tail-index.js';
import { exp, expm1, log, log1p } from '../../math/elementary.js';
import {
  CONVERGED,
  type Expansion,
  isOutOfBudget,
  maximise,
  NO_MAXIMUM,
  type Search,
} from '../../solve/optimise.js';

const NAME = 'GeneralizedExtremeValue';

/** In a smaller sample the two extremes say too little about k. */
const LEAST_COUNT_FOR_GUESS = 30;
/** After the guess, starts are this many bends, this far apart, from k = 0 into the heavy tails. */
const TRIALS = 4;
const BEND_STEP = 3;
const WIDEST_GUESS = 32;
const GUESS_BISECTIONS = 9;

/** The coordinates of the curve through the least value, the mean and the greatest value. */
function guess(count: number, mean: number, countBelow: number): readonly [number, number] {
  const reduced = (countAbove: number): number => -log(-log1p(-countAbove / (count + 0.12)));
  const least = reduced(count - 0.44);
  const span = reduced(0.56) - least;
  const share = (reduced(count - countBelow + 0.06) - least) / span;
  // Thirds are never zero, where the quotient is 0 / 0.
  let bend = 1 / 3;
  let step = WIDEST_GUESS;
  for (let bisection = 0; bisection < GUESS_BISECTIONS; bisection++) {
    step /= 2;
    bend += expm1(share * bend) / expm1(bend) > mean ? step : -step;
  }
  return [bend, log((span * expm1(bend)) / bend / (1 + expm1(bend) * mean))];
}

/**
 * Given the bend (see forms/fits/tail-index.ts), log(1 + τu) / τ has the distribution of maxima with
 * k = 0, whose location has a closed form. That leaves the bend and the logarithm of its rate.
 * The search takes that rate at the mean, where it hardly depends on the bend.
 */
export function fitGeneralizedExtremeValue(sample: Sample, solver: SolverOptions): TailParameters {
  requireSpread(NAME, sample);
  const { count } = sample;
  const shrink = normaliserOver(sample.min, sample.max);
  const origin = sample.min * shrink;
  const range = sample.max * shrink - origin;
  const [total] = sumTerms(sample, (x) => [x * shrink - origin]);
  const mean = total / count;
  const logRateOf = (bend: number, atMean: number): number =>
    atMean + log1p(expm1(bend) * (mean / range));
  // The reduced value of the least observation, with its slopes, at the last point that was tried.
  const last = { bend: 0, logRate: 0, least: 0, byBend: 0, byRate: 0 };

  function expand([bend, atMean]: readonly number[]): Expansion {
    const logRate = logRateOf(bend, atMean);
    // With u stretched by 1 + τ, derivatives in the index τ / (1 + τ) are those in the bend.
    const stretch = exp(bend) / range;
    const index = -expm1(-bend);
    const rate = exp(logRate - bend);
    const sums = sumTerms(sample, (x) => {
      const [y, y1, y2] = reducedTerms(index, (x * shrink - origin) * stretch);
      const v = rate * y;
      const v1 = rate * y1;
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
    const byRateTwice = byRate - (vv - v * v);
    // How fast logRate follows the bend.
    const pull = 1 / (1 + (range - mean) / range / (stretch * mean));
    const mixed = across + pull * byRateTwice;
    const turn = pull * (across + mixed + (1 - pull) * (1 + byRate));
    last.bend = bend;
    last.logRate = logRate;
    last.least = log(mass);
    last.byBend = -v1;
    last.byRate = -v;
    return {
      value: count * (logRate - (rate + index) * y - last.least - 1),
      gradient: [count * (byBend + pull * (1 + byRate)), count * (1 + byRate)],
      hessian: [
        [count * (byBendTwice + turn), count * mixed],
        [count * mixed, count * byRateTwice],
      ],
    };
  }

  const [countBelow, distance] = sumTerms(sample, (x) => {
    const offset = x * shrink - origin - mean;
    return [offset < 0 ? 1 : 0, Math.abs(offset)];
  });
  const objective = { size: count, expand, escaped: hasEscaped };
  let search: Search = { point: [0, 0], value: -Infinity, outcome: NO_MAXIMUM };
  // An outlier or a distant cluster can put a start on the slope towards one of the unbounded ends.
  const first = count >= LEAST_COUNT_FOR_GUESS ? -1 : 0;
  for (let trial = first; trial < TRIALS; trial++) {
    const plain = [BEND_STEP * trial, log((range * count) / distance / (1 + trial))] as const;
    const start = trial < 0 ? guess(count, mean / range, countBelow) : plain;
    const found = maximise(objective, start, solver);
    if (trial === first || found.outcome === CONVERGED) search = found;
    if (search.outcome === CONVERGED || isOutOfBudget(search.outcome)) break;
  }
  requireInteriorMaximum(NAME, search);

  // The last step is so short that slopes stand in for another pass over the data.
  const [bend, atMean] = search.point;
  const logRate = logRateOf(bend, atMean);
  const least =
    last.least + last.byBend * (bend - last.bend) + last.byRate * (logRate - last.logRate);
  const k = expm1(bend) * exp(-logRate);
  const scaleAtLeast = range * exp(-logRate);
  const mu = (origin + scaledGrowth(scaleAtLeast, k, -least)) / shrink;
  return [k, representable(NAME, (scaleAtLeast * exp(-k * least)) / shrink), mu];
}
