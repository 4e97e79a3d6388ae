import type { Family } from '../family.js';
import { intervalFitting } from '../fitting/interval-fit.js';
import { waldIntervals } from '../fitting/intervals.js';
import { locationScaleCovariance } from '../fitting/location-scale.js';
import { momentsOf } from '../fitting/outline.js';
import { minimaPaper } from '../fitting/papers.js';
import { minimaBetween } from '../forms/fits/between.js';
import { extremeValueTerms, fitMinima, minimaWith } from '../forms/fits/extreme-value.js';
import { fromHazard } from '../forms/hazard.js';
import { allowingZeroScale } from '../forms/zero-scale.js';
import { EULER_GAMMA } from '../math/constants.js';
import { exp, log } from '../math/elementary.js';
import { expOver } from '../math/wide-range.js';

type Parameters = readonly [mu: number, sigma: number];

const model = { name: 'ExtremeValue', terms: extremeValueTerms, transform: (x: number) => x };

function standardLogPdf(z: number): number {
  return z === Infinity ? -Infinity : z - exp(z);
}

/** The distribution of minima: P(X > x) = exp(−exp((x − mu) / sigma)). */
export const extremeValue: Family<Parameters> = allowingZeroScale<Parameters>(
  { location: 0, scale: 1 },
  {
    name: model.name,
    parameters: [
      { name: 'mu', default: 0, domain: 'real' },
      { name: 'sigma', default: 1, domain: 'nonnegative', isScale: true },
    ],
    discrete: false,

    support: () => [-Infinity, Infinity],
    mean: ([mu, sigma]) => mu - EULER_GAMMA * sigma,
    variance: ([, sigma]) => ((Math.PI * Math.PI) / 6) * sigma * sigma,

    pdf([mu, sigma]) {
      return (x) => expOver(standardLogPdf((x - mu) / sigma), sigma);
    },
    logPdf([mu, sigma]) {
      const logSigma = log(sigma);
      return (x) => standardLogPdf((x - mu) / sigma) - logSigma;
    },
    ...fromHazard<Parameters>({
      cumulative([mu, sigma]) {
        return (x) => exp((x - mu) / sigma);
      },
      logCumulative([mu, sigma]) {
        return (x) => (x - mu) / sigma;
      },
      inverse([mu, sigma]) {
        return (h) => mu + sigma * log(h);
      },
    }),

    fitting: {
      options: ['censoring'],
      takesLeft: true,
      estimate: (sample, { solver }) => fitMinima(model.name, sample, model.transform, solver),
      covariance: (sample, estimate) => locationScaleCovariance(model, sample, estimate),
      paper: minimaPaper,
      ofIntervals: intervalFitting({ ...model, between: minimaBetween }),
      general: { starts: (data) => [minimaWith(momentsOf(data))] },
      intervals: waldIntervals('linear', 'log'),
    },
  },
);
