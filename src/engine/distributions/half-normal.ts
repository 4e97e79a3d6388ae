import { StatcoderError } from '../errors.js';
import type { Evaluator, Family } from '../family.js';
import { representable } from '../fitting/checks.js';
import type { FitSettings } from '../fitting/fitting.js';
import { equivalentCount } from '../fitting/intervals.js';
import { momentsOf } from '../fitting/outline.js';
import type { Sample } from '../fitting/sample.js';
import { normaliser, sumTerms } from '../fitting/sums.js';
import { drawsFromNormal } from '../forms/draws.js';
import { scaleInterval, varianceFromScale } from '../forms/fits/normal.js';
import { logWeightedDensity, weightedDensity } from '../forms/normal-density.js';
import { standardising, unstandardising } from '../forms/standardising.js';
import { allowingZeroScale } from '../forms/zero-scale.js';
import { log, log1p } from '../math/elementary.js';
import { TINY } from '../math/format.js';
import { erf, normalCdf, normalLogCdf, normalMagnitudeAt } from '../math/normal.js';

type Parameters = readonly [mu: number, sigma: number];

const SQRT_2_OVER_PI = 0.7978845608028654;

/** `below` to the left of mu, and a function of z = (x − mu) / sigma from there on. */
function ofScore(below: number, value: Evaluator): (parameters: Parameters) => Evaluator {
  return (parameters) => {
    const scoreOf = standardising(parameters);
    return (x) => (x <= parameters[0] ? below : value(scoreOf(x)));
  };
}

function logCdf([mu, sigma]: Parameters): Evaluator {
  const scoreOf = standardising([mu, sigma]);
  const logSlope = log(SQRT_2_OVER_PI) - log(sigma);
  return (x) => {
    if (x <= mu) return -Infinity;
    const z = scoreOf(x);
    if (z < TINY) return log(x - mu) + logSlope;
    return z < 1 ? log(erf(z * Math.SQRT1_2)) : log1p(-2 * normalCdf(-z));
  };
}

function logSurvivalAt(z: number): number {
  return z < 1 ? log1p(-erf(z * Math.SQRT1_2)) : Math.LN2 + normalLogCdf(-z);
}

const DEFAULTS = { mu: 0 };

function requireAbove(sample: Sample, mu: number): void {
  if (sample.min < mu) {
    throw new StatcoderError(
      'outside-support',
      'data for HalfNormal must not be below mu, which is 0 unless the option mu sets it',
    );
  }
}

function estimate(sample: Sample, settings: FitSettings): Parameters {
  const mu = settings.mu ?? DEFAULTS.mu;
  requireAbove(sample, mu);
  if (sample.max === mu) return [mu, 0];
  const shrink = normaliser(Math.max(Math.abs(sample.max), Math.abs(mu)));
  const [squares] = sumTerms(sample, (x) => {
    const distance = x * shrink - mu * shrink;
    return [distance * distance];
  });
  return [mu, representable('HalfNormal', Math.sqrt(squares / sample.count) / shrink)];
}

/** X = mu + sigma |Z|, where Z is standard normal. */
export const halfNormal: Family<Parameters> = allowingZeroScale<Parameters>(
  { location: 0, scale: 1 },
  {
    name: 'HalfNormal',
    parameters: [
      { name: 'mu', default: 0, domain: 'real' },
      { name: 'sigma', default: 1, domain: 'nonnegative', isScale: true },
    ],
    discrete: false,

    support: ([mu]) => [mu, Infinity],
    mean: ([mu, sigma]) => mu + sigma * SQRT_2_OVER_PI,
    variance: ([, sigma]) => sigma * (1 - 2 / Math.PI) * sigma,

    pdf([mu, sigma]) {
      const density = weightedDensity([mu, sigma], 2);
      return (x) => (x < mu ? 0 : density(x));
    },
    logPdf([mu, sigma]) {
      const logDensity = logWeightedDensity([mu, sigma], 2);
      return (x) => (x < mu ? -Infinity : logDensity(x));
    },
    cdf: ofScore(0, (z) => erf(z * Math.SQRT1_2)),
    survival: ofScore(1, (z) => 2 * normalCdf(-z)),
    logCdf,
    logSurvival: ofScore(0, logSurvivalAt),
    icdf(parameters) {
      const pointAt = unstandardising(parameters);
      return (p) => pointAt(normalMagnitudeAt(-log1p(-p)));
    },
    inverseSurvival(parameters) {
      const pointAt = unstandardising(parameters);
      return (q) => pointAt(normalMagnitudeAt(-log(q)));
    },

    ...drawsFromNormal<Parameters>((parameters) => {
      const pointAt = unstandardising(parameters);
      return (z) => pointAt(Math.abs(z));
    }),

    fitting: {
      options: ['mu'],
      held: ['mu'],
      defaults: DEFAULTS,
      estimate,
      covariance: (sample, [, sigma]) => [
        [0, 0],
        [0, varianceFromScale(sigma, 2 * sample.count)],
      ],
      general: {
        starts(data, [mu]) {
          requireAbove(data, mu);
          return [[mu, momentsOf(data)[0] - mu || 1]];
        },
      },
      intervals([mu, sigma], [, [, variance]], { count }, alpha) {
        const isClosed = Object.is(variance, varianceFromScale(sigma, 2 * count));
        return [
          [mu, mu],
          scaleInterval(sigma, isClosed ? count : equivalentCount(sigma, variance, 2), alpha),
        ];
      },
    },
  },
);
