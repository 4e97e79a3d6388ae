/** The density of Normal, and of HalfNormal, which is twice as high. */
import type { Evaluator, Shortcut } from '../family.js';
import { LOG_SQRT_2PI } from '../math/constants.js';
import { log } from '../math/elementary.js';
import { FAR_UP, HUGE, ROOT_TINY } from '../math/format.js';
import { BELL_UNIT, bellTimes, INVERSE_SQRT_2PI, LAST_ROOT_Z } from '../math/normal.js';
import { standardising } from './standardising.js';

type Parameters = readonly [mu: number, sigma: number];

/** The normal density, times a weight. With a sigma of zero, it is zero away from mu. */
export function weightedDensity([mu, sigma]: Parameters, weight: number): Evaluator {
  const scoreOf = standardising([mu, sigma]);
  // Two factors, because the reciprocal of a subnormal overflows.
  const lift = sigma < ROOT_TINY ? FAR_UP : 1;
  const first = sigma === 0 ? 0 : (weight * INVERSE_SQRT_2PI) / (sigma * lift);
  const last = lift * BELL_UNIT;
  return (x) => bellTimes(Math.min(Math.abs(scoreOf(x)), LAST_ROOT_Z), first, 1, last);
}

/** The bits of weightedDensity with a weight of 1. */
export const densityShortcut: Shortcut<Parameters> = {
  holds: (x, [mu, sigma]) =>
    sigma > ROOT_TINY && sigma < HUGE && Math.abs((x - mu) / sigma) < LAST_ROOT_Z,
  at: (x, [mu, sigma]) => bellTimes((x - mu) / sigma, INVERSE_SQRT_2PI / sigma, 1, BELL_UNIT),
};

/** The logarithm of weightedDensity. */
export function logWeightedDensity([mu, sigma]: Parameters, weight: number): Evaluator {
  const scoreOf = standardising([mu, sigma]);
  const logFactor = log(weight) - LOG_SQRT_2PI - log(sigma);
  return (x) => {
    const z = scoreOf(x);
    return logFactor - 0.5 * z * z;
  };
}
