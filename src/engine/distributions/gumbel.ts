import type { Family } from '../family.js';
import { intervalFitting } from '../fitting/interval-fit.js';
import { waldIntervals } from '../fitting/intervals.js';
import { fitLocationScale, locationScaleCovariance } from '../fitting/location-scale.js';
import { momentsOf } from '../fitting/outline.js';
import { maximaPaper } from '../fitting/papers.js';
import { maximaBetween } from '../forms/fits/between.js';
import { extremeValueTerms, maximaWith } from '../forms/fits/extreme-value.js';
import { fromReversedHazard } from '../forms/hazard.js';
import { standardising, unstandardising } from '../forms/standardising.js';
import { EULER_GAMMA } from '../math/constants.js';
import { exp, log } from '../math/elementary.js';
import { expOver } from '../math/wide-range.js';

type Parameters = readonly [mu: number, sigma: number];

/** Those of the distribution of minima, in a mirror. */
function terms(z: number, isCensored: boolean, isLeft: boolean): readonly [number, number] {
  const [slope, curvature] = extremeValueTerms(-z, isCensored, isCensored && !isLeft);
  return [-slope, curvature];
}

const model = { name: 'Gumbel', terms, transform: (x: number) => x, steepSide: -1 } as const;

function standardLogPdf(z: number): number {
  return z === -Infinity ? z : -z - exp(-z);
}

/** The distribution of maxima: P(X ≤ x) = exp(−exp(−(x − mu) / sigma)). */
export const gumbel: Family<Parameters> = {
  name: model.name,
  parameters: [
    { name: 'mu', default: 0, domain: 'real' },
    { name: 'sigma', default: 1, domain: 'positive', isScale: true },
  ],
  discrete: false,

  support: () => [-Infinity, Infinity],
  mean: ([mu, sigma]) => mu + EULER_GAMMA * sigma,
  variance: ([, sigma]) => ((Math.PI * Math.PI) / 6) * sigma * sigma,

  pdf(parameters) {
    const scoreOf = standardising(parameters);
    return (x) => expOver(standardLogPdf(scoreOf(x)), parameters[1]);
  },
  logPdf(parameters) {
    const scoreOf = standardising(parameters);
    const logSigma = log(parameters[1]);
    return (x) => standardLogPdf(scoreOf(x)) - logSigma;
  },
  ...fromReversedHazard<Parameters>({
    cumulative(parameters) {
      const scoreOf = standardising(parameters);
      return (x) => exp(-scoreOf(x));
    },
    logCumulative(parameters) {
      const scoreOf = standardising(parameters);
      return (x) => -scoreOf(x);
    },
    inverse(parameters) {
      const pointAt = unstandardising(parameters);
      return (h) => pointAt(-log(h));
    },
  }),

  fitting: {
    options: ['censoring'],
    takesLeft: true,
    estimate: (sample, { solver }) => fitLocationScale(model, sample, solver),
    covariance: (sample, estimate) => locationScaleCovariance(model, sample, estimate),
    paper: maximaPaper,
    ofIntervals: intervalFitting({ ...model, between: maximaBetween }),
    general: { starts: (data) => [maximaWith(momentsOf(data))] },
    intervals: waldIntervals('linear', 'log'),
  },
};
