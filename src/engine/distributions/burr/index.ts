import type { Evaluator, Family } from '../../family.js';
import { requirePositive } from '../../fitting/checks.js';
import { waldIntervals } from '../../fitting/intervals.js';
import { firstFailure, logMomentsOf } from '../../fitting/outline.js';
import { burrLogKernel, burrLogMean, burrVariance } from '../../forms/burr-standard.js';
import { fromHazard } from '../../forms/hazard.js';
import { logisticWith } from '../../forms/logistic-standard.js';
import { exp, log, log1mexp, log1pexp } from '../../math/elementary.js';
import { BURR_FARTHEST_LOG } from '../../math/format.js';
import { expTimes, logOver } from '../../math/wide-range.js';
import { burrCovariance, fitBurr } from './fit.js';

type Parameters = readonly [alpha: number, c: number, k: number];

/** Below this z, log(1 + eᶻ) rounds to eᶻ. */
const FAR_LEFT = -40;

/** With c this many times that of a loglogistic fit, the density all but jumps at alpha. */
const STEEP = 300;

function mean([alpha, c, k]: Parameters): number {
  return expTimes(burrLogMean(1 / c, k), alpha);
}

/** The logarithm of (x / alpha)^c. */
function logPower([alpha, c]: Parameters): Evaluator {
  const logRatio = logOver(alpha);
  return (x) => (x < 0 ? -Infinity : c * logRatio(x));
}

function logPdf([alpha, c, k]: Parameters): Evaluator {
  const logRatio = logOver(alpha);
  const logFactor = log(c) + log(k) - log(alpha);
  return (x) => (x < 0 ? -Infinity : burrLogKernel(logRatio(x), c, k) + logFactor);
}

/** Type XII: P(X > x) = (1 + (x / alpha)^c)^−k, for x ≥ 0. */
export const burr: Family<Parameters> = {
  name: 'Burr',
  parameters: [
    { name: 'alpha', default: 1, domain: 'positive', isScale: true },
    { name: 'c', default: 1, domain: 'positive' },
    { name: 'k', default: 1, domain: 'positive' },
  ],
  discrete: false,

  support: () => [0, Infinity],
  mean,
  variance: ([alpha, c, k]) => burrVariance((t) => expTimes(t, alpha), 1 / c, k),

  pdf(parameters) {
    const logDensity = logPdf(parameters);
    return (x) => exp(logDensity(x));
  },
  logPdf,
  ...fromHazard<Parameters>({
    cumulative([alpha, c, k]) {
      const power = logPower([alpha, c, k]);
      return (x) => k * log1pexp(power(x));
    },
    logCumulative([alpha, c, k]) {
      const power = logPower([alpha, c, k]);
      const logK = log(k);
      return (x) => {
        const z = power(x);
        return logK + (z < FAR_LEFT ? z : log(log1pexp(z)));
      };
    },
    inverse([alpha, c, k]) {
      return (h) => {
        const t = h / k;
        return expTimes((t + log1mexp(-t)) / c, alpha);
      };
    },
  }),

  fitting: {
    options: ['censoring'],
    estimate: (sample, { solver }) => fitBurr(sample, solver),
    covariance: burrCovariance,
    general: {
      isLimit: ([, , k]) => Math.abs(log(k)) > BURR_FARTHEST_LOG / 2,
      starts(data) {
        requirePositive('Burr', data);
        const [mu, sigma] = logisticWith(logMomentsOf(data));
        const logFirst = log(firstFailure(data));
        const steep = STEEP / sigma;
        // A loglogistic, one step towards each limit, and nearly the Pareto limit itself.
        const spread = mu - logFirst > sigma ? mu - logFirst : sigma;
        const starts: Parameters[] = [
          [exp(mu), 1 / sigma, 1],
          [exp(mu + 3 * sigma), 0.75 / sigma, 8],
          [exp(mu - 1.5 * sigma), 4 / sigma, 0.125],
          [exp(logFirst - 6 / steep), steep, 1 / (steep * spread)],
        ];
        // Truncation can put a valley between those and the Weibull limit.
        return data.window === undefined
          ? starts
          : [...starts, [exp(mu + 10 * sigma), 0.75 / sigma, 1000]];
      },
    },
    intervals: waldIntervals('log', 'log', 'log'),
  },
};
