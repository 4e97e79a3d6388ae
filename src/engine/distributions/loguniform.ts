import type { Family } from '../family.js';
import { fromQuantile } from '../forms/from-quantile.js';
import { type Limits, ORDERED_LIMITS } from '../forms/limits.js';
import { clamp, logOfTail, onInterval } from '../forms/segment.js';
import { exp, log, log1p } from '../math/elementary.js';

/** log(to / from) for to ≥ from: accurate when they are close, and when the ratio overflows. */
function logSpan(from: number, to: number): number {
  const growth = (to - from) / from;
  return growth < Infinity ? log1p(growth) : log(to) - log(from);
}

/** y·coth(y) − 1, by Lambert's continued fraction where the difference would cancel. */
function cothExcess(y: number): number {
  if (y > 1) return y - 1 + (2 * y) / (exp(2 * y) - 1);
  let excess = 0;
  for (let odd = 21; odd >= 3; odd -= 2) excess = (y * y) / (odd + excess);
  return excess;
}

function quantile([lower, upper]: Limits): (p: number, q: number) => number {
  const span = logSpan(lower, upper);
  const middle = clamp(Math.sqrt(lower) * Math.sqrt(upper), lower, upper);
  return (p, q) => {
    // Half the exponent at a time, since the whole may overflow.
    const root = exp(0.5 * span * (p <= q ? p : -q));
    return p <= q ? Math.min(lower * root * root, middle) : Math.max(upper * root * root, middle);
  };
}

/** f(x) = 1 / (x·log(Upper / Lower)), for Lower ≤ x ≤ Upper. */
export const loguniform: Family<Limits> = {
  name: 'Loguniform',
  parameters: [
    { name: 'Lower', default: 1, domain: 'positive', isScale: true },
    { name: 'Upper', default: 4, domain: 'positive', isScale: true },
  ],
  constraints: [ORDERED_LIMITS],
  discrete: false,

  support: ([lower, upper]) => [lower, upper],
  mean: ([lower, upper]) => clamp((upper - lower) / logSpan(lower, upper), lower, upper),
  variance([lower, upper]) {
    const mean = loguniform.mean([lower, upper]);
    return mean * (mean * cothExcess(logSpan(lower, upper) / 2));
  },

  pdf([lower, upper]) {
    const height = 1 / logSpan(lower, upper);
    return (x) => onInterval(x, lower, upper, height / x, 0);
  },
  cdf([lower, upper]) {
    const span = logSpan(lower, upper);
    return (x) => Math.min(logSpan(lower, clamp(x, lower, upper)) / span, 1);
  },
  survival([lower, upper]) {
    const span = logSpan(lower, upper);
    return (x) => Math.min(logSpan(clamp(x, lower, upper), upper) / span, 1);
  },
  logPdf([lower, upper]) {
    const logHeight = -log(logSpan(lower, upper));
    return (x) => onInterval(x, lower, upper, logHeight - log(x), -Infinity);
  },
  logCdf(parameters) {
    const cdf = loguniform.cdf(parameters);
    const survival = loguniform.survival(parameters);
    return (x) => logOfTail(cdf(x), survival(x));
  },
  logSurvival(parameters) {
    const cdf = loguniform.cdf(parameters);
    const survival = loguniform.survival(parameters);
    return (x) => logOfTail(survival(x), cdf(x));
  },
  ...fromQuantile(quantile),
};
