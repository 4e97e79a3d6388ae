import { StatcoderError } from '../errors.js';
import type { Family } from '../family.js';
import { sumOver } from '../fitting/sample.js';
import { exp, expm1, log, log1mexp, log1p } from '../math/elementary.js';
import { chiSquareInverse, chiSquareInverseUpper } from '../math/special.js';
import { uniform } from '../random/uniform.js';

/** f(x) = exp(−x / mu) / mu, for x ≥ 0. */
export const exponential: Family<readonly [mu: number]> = {
  name: 'Exponential',
  parameters: [{ name: 'mu', default: 1, domain: 'positive' }],
  discrete: false,

  support: () => [0, Infinity],
  mean: ([mu]) => mu,
  variance: ([mu]) => mu * mu,

  pdf([mu]) {
    return (x) => (x < 0 ? 0 : exp(-x / mu) / mu);
  },
  cdf([mu]) {
    return (x) => (x <= 0 ? 0 : -expm1(-x / mu));
  },
  survival([mu]) {
    return (x) => (x <= 0 ? 1 : exp(-x / mu));
  },
  logPdf([mu]) {
    const logMu = log(mu);
    return (x) => (x < 0 ? -Infinity : -x / mu - logMu);
  },
  logCdf([mu]) {
    return (x) => (x <= 0 ? -Infinity : log1mexp(-x / mu));
  },
  logSurvival([mu]) {
    return (x) => (x <= 0 ? 0 : -x / mu);
  },
  icdf([mu]) {
    return (p) => -mu * log1p(-p);
  },
  inverseSurvival([mu]) {
    return (q) => 0 - mu * log(q);
  },

  sampler([mu]) {
    return () => -mu * log(uniform());
  },

  fitting: {
    options: ['censoring'],
    estimate(sample) {
      if (sample.min < 0) {
        throw new StatcoderError('outside-support', 'data for Exponential must not be negative');
      }
      if (sample.max === 0) {
        throw new StatcoderError('degenerate-sample', 'data for Exponential must not be all zero');
      }
      return [sumOver(sample, (x) => x) / sample.failures];
    },
    covariance: (sample, [mu]) => [[(mu * mu) / sample.failures]],
    intervals([mu], _covariance, { failures }, alpha) {
      const degrees = 2 * failures;
      const lower = (degrees * mu) / chiSquareInverseUpper(alpha / 2, degrees);
      const upper = (degrees * mu) / chiSquareInverse(alpha / 2, degrees);
      return [[lower, upper]];
    },
  },
};
