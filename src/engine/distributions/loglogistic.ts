import type { Evaluator, Family } from '../family.js';
import { requirePositive } from '../fitting/checks.js';
import { intervalFitting } from '../fitting/interval-fit.js';
import { waldIntervals } from '../fitting/intervals.js';
import { fitLocationScale, locationScaleCovariance } from '../fitting/location-scale.js';
import { logMomentsOf } from '../fitting/outline.js';
import { burrLogKernel, burrLogMean, burrVariance } from '../forms/burr-standard.js';
import { logisticBetween } from '../forms/fits/between.js';
import { fromLogOdds, logisticTerms, logisticWith } from '../forms/logistic-standard.js';
import { exp, log } from '../math/elementary.js';
import { LARGEST } from '../math/format.js';

type Parameters = readonly [mu: number, sigma: number];

const model = { name: 'Loglogistic', terms: logisticTerms, transform: log };

function mean([mu, sigma]: Parameters): number {
  return exp(mu + burrLogMean(sigma, 1));
}

function logPdf([mu, sigma]: Parameters): Evaluator {
  const shape = Math.min(1 / sigma, LARGEST);
  const logFactor = -mu - log(sigma);
  return (x) => (x < 0 ? -Infinity : burrLogKernel(log(x) - mu, shape, 1) + logFactor);
}

/** log X is logistic, with location mu and scale sigma. */
export const loglogistic: Family<Parameters> = {
  name: model.name,
  parameters: [
    { name: 'mu', default: 0, domain: 'real' },
    { name: 'sigma', default: 1, domain: 'positive' },
  ],
  discrete: false,

  support: () => [0, Infinity],
  mean,
  variance: ([mu, sigma]) => burrVariance((t) => exp(mu + t), sigma, 1),

  pdf(parameters) {
    const logDensity = logPdf(parameters);
    return (x) => exp(logDensity(x));
  },
  logPdf,
  ...fromLogOdds<Parameters>(
    ([mu, sigma]) =>
      (x) =>
        x < 0 ? -Infinity : (log(x) - mu) / sigma,
    ([mu, sigma]) =>
      (z) =>
        exp(mu + sigma * z),
  ),

  fitting: {
    options: ['censoring'],
    takesLeft: true,
    estimate(sample, { solver }) {
      requirePositive(model.name, sample);
      return fitLocationScale(model, sample, solver);
    },
    covariance: (sample, estimate) => locationScaleCovariance(model, sample, estimate),
    ofIntervals: intervalFitting({ ...model, between: logisticBetween }, requirePositive),
    general: {
      starts(data) {
        requirePositive(model.name, data);
        return [logisticWith(logMomentsOf(data))];
      },
    },
    intervals: waldIntervals('linear', 'log'),
  },
};
