import type { Family } from '../family.js';
import { intervalFitting } from '../fitting/interval-fit.js';
import { waldIntervals } from '../fitting/intervals.js';
import { fitLocationScale, locationScaleCovariance } from '../fitting/location-scale.js';
import { momentsOf } from '../fitting/outline.js';
import { logisticBetween } from '../forms/fits/between.js';
import {
  fromLogOdds,
  logisticTails,
  logisticTerms,
  logisticWith,
} from '../forms/logistic-standard.js';
import { allowingZeroScale } from '../forms/zero-scale.js';
import { exp, log } from '../math/elementary.js';

type Parameters = readonly [mu: number, sigma: number];

const model = { name: 'Logistic', terms: logisticTerms, transform: (x: number) => x };

/** P(X ≤ x) = 1 / (1 + exp(−(x − mu) / sigma)). */
export const logistic: Family<Parameters> = allowingZeroScale<Parameters>(
  { location: 0, scale: 1 },
  {
    name: model.name,
    parameters: [
      { name: 'mu', default: 0, domain: 'real' },
      { name: 'sigma', default: 1, domain: 'nonnegative', isScale: true },
    ],
    discrete: false,

    support: () => [-Infinity, Infinity],
    mean: ([mu]) => mu,
    variance: ([, sigma]) => ((Math.PI * Math.PI) / 3) * sigma * sigma,

    pdf([mu, sigma]) {
      return (x) => {
        const root = exp(-0.5 * Math.abs((x - mu) / sigma));
        const halfSech = root / (1 + root * root);
        return (halfSech / sigma) * halfSech;
      };
    },
    logPdf([mu, sigma]) {
      const logSigma = log(sigma);
      return (x) => {
        const { logLower, logUpper } = logisticTails((x - mu) / sigma);
        return logLower + logUpper - logSigma;
      };
    },
    ...fromLogOdds<Parameters>(
      ([mu, sigma]) =>
        (x) =>
          (x - mu) / sigma,
      ([mu, sigma]) =>
        (z) =>
          mu + sigma * z,
    ),

    fitting: {
      options: ['censoring'],
      takesLeft: true,
      estimate: (sample, { solver }) => fitLocationScale(model, sample, solver),
      covariance: (sample, estimate) => locationScaleCovariance(model, sample, estimate),
      ofIntervals: intervalFitting({ ...model, between: logisticBetween }),
      general: { starts: (data) => [logisticWith(momentsOf(data))] },
      intervals: waldIntervals('linear', 'log'),
    },
  },
);
