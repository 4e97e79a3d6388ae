/** What the families on the whole numbers share. */
import type { Evaluator } from '../family.js';
import { normalInverse } from '../math/normal.js';
import { leastWhere } from '../solve/least-whole.js';

type Support = readonly [least: number, greatest: number];

/** A mass, or its logarithm, from its formula on the support. It is `nothing` elsewhere. */
export function massFunction(
  [least, greatest]: Support,
  nothing: number,
  at: Evaluator,
): Evaluator {
  return (x) => {
    if (Number.isInteger(x) && x >= least && x <= greatest) return at(x);
    return Number.isNaN(x) ? x : nothing;
  };
}

/** A tail, or its logarithm, from its formula at the support's whole numbers but the greatest. */
export function stepFunction(
  [least, greatest]: Support,
  before: number,
  after: number,
  at: Evaluator,
): Evaluator {
  return (x) => {
    if (x < least) return before;
    if (x >= greatest) return after;
    return Number.isNaN(x) ? x : at(Math.floor(x));
  };
}

/** The search compares with the family's own cdf, so that icdf(cdf(k)) is k to the last bit. */
export function searchedIcdf(support: Support, cdf: Evaluator, guess: Evaluator): Evaluator {
  return (p) => {
    if (p > 0 && p < 1) return leastWhere(support, guess(p), (k) => cdf(k) >= p);
    return p === 0 ? support[0] : p === 1 ? support[1] : NaN;
  };
}

export function searchedInverseSurvival(
  support: Support,
  survival: Evaluator,
  guess: Evaluator,
): Evaluator {
  return (q) => {
    if (q > 0 && q < 1) return leastWhere(support, guess(q), (k) => survival(k) <= q);
    return q === 1 ? support[0] : q === 0 ? support[1] : NaN;
  };
}

/**
 * The Cornish–Fisher guess at a quantile, from the mean, the variance and the third cumulant over
 * the second. `side` is 1 for a probability below the quantile and −1 for one above it.
 */
export function skewedGuess(mean: number, variance: number, lean: number, side: number): Evaluator {
  const deviation = Math.sqrt(variance);
  return (probability) => {
    const z = side * normalInverse(probability);
    return mean + deviation * z + (lean * (z * z - 1)) / 6 + 0.5;
  };
}
