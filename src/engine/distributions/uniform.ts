import type { Family } from '../family.js';
import { fromQuantile } from '../forms/from-quantile.js';
import { type Limits, ORDERED_LIMITS } from '../forms/limits.js';
import {
  clamp,
  densityOf,
  logShareOf,
  logWidth,
  midpoint,
  onInterval,
  pointAt,
  shareOf,
} from '../forms/segment.js';

/** f(x) = 1 / (Upper − Lower), for Lower ≤ x ≤ Upper. */
export const uniform: Family<Limits> = {
  name: 'Uniform',
  parameters: [
    { name: 'Lower', default: 0, domain: 'real', isScale: true },
    { name: 'Upper', default: 1, domain: 'real', isScale: true },
  ],
  constraints: [ORDERED_LIMITS],
  discrete: false,

  support: ([lower, upper]) => [lower, upper],
  mean: ([lower, upper]) => midpoint(lower, upper),
  variance: ([lower, upper]) => (upper - lower) * ((upper - lower) / 12),

  pdf([lower, upper]) {
    const density = densityOf(1, lower, upper);
    return (x) => onInterval(x, lower, upper, density, 0);
  },
  cdf([lower, upper]) {
    return (x) => clamp(shareOf(x, lower, upper), 0, 1);
  },
  survival([lower, upper]) {
    return (x) => clamp(shareOf(x, upper, lower), 0, 1);
  },
  logPdf([lower, upper]) {
    const logDensity = 0 - logWidth(lower, upper);
    return (x) => onInterval(x, lower, upper, logDensity, -Infinity);
  },
  logCdf([lower, upper]) {
    return (x) => logShareOf(clamp(x, lower, upper), lower, upper);
  },
  logSurvival([lower, upper]) {
    return (x) => logShareOf(clamp(x, lower, upper), upper, lower);
  },
  ...fromQuantile(
    ([lower, upper]: Limits) =>
      (p, q) =>
        pointAt(p, q, lower, upper),
  ),
};
