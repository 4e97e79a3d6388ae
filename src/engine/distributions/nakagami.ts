import type { Evaluator, Family } from '../family.js';
import { representable, requirePositive } from '../fitting/checks.js';
import { waldIntervals } from '../fitting/intervals.js';
import { covarianceOfLogs } from '../fitting/log-covariance.js';
import { momentsOf } from '../fitting/outline.js';
import { fitGammaPower, gammaPowerHessian } from '../forms/fits/gamma.js';
import { fromTail } from '../forms/from-tail.js';
import {
  logPeakedDensity,
  PEAKED_SHAPE,
  TINY_VARIATE,
  type Variate,
  variateTail,
} from '../forms/gamma-variate.js';
import { exp, expm1, log, log1pmx } from '../math/elementary.js';
import { LARGEST, UNDERFLOWING_SHAPE } from '../math/format.js';
import { gammaQuantile } from '../math/gamma-quantile.js';
import { logGamma, stirlingError } from '../math/log-gamma.js';
import { expOver, expTimes, logOver } from '../math/wide-range.js';
import { combineWithGamma } from '../random/arrays.js';
import { gammaSampler, logGammaSampler } from '../random/gamma.js';

type Parameters = readonly [mu: number, omega: number];

/** The x at which the gamma variate mu x² / omega is 1. */
function unitOf([mu, omega]: Parameters): number {
  return Math.min(Math.sqrt(omega) / Math.sqrt(mu), LARGEST);
}

function variate([mu, omega]: Parameters): Variate {
  const unit = unitOf([mu, omega]);
  const logRatio = logOver(unit);
  return { shape: mu, at: (x) => (x / unit) * Math.abs(x / unit), logAt: (x) => 2 * logRatio(x) };
}

/** log(E[x] / √omega) = log Γ(mu + ½) − log Γ(mu) − ½ log mu, which tends to −1 / 8mu. */
function logMeanShare(mu: number): number {
  if (mu < 1) return logGamma(mu + 0.5) - logGamma(mu) - 0.5 * log(mu);
  if (mu > 1e16) return -0.125 / mu;
  return mu * log1pmx(0.5 / mu) + (stirlingError(mu + 0.5) - stirlingError(mu));
}

/** The density as exp(exponent) / divisor, passed on to `combine`. */
function density(
  [mu, omega]: Parameters,
  combine: (exponent: number, divisor: number) => number,
): Evaluator {
  const gamma = variate([mu, omega]);
  const peaked = logPeakedDensity(gamma);
  const logScale = logGamma(mu) - Math.LN2;
  const unit = unitOf([mu, omega]);
  return (x) => {
    const z = gamma.at(x);
    if (x < 0 || z === Infinity) return combine(-Infinity, 1);
    if (mu >= PEAKED_SHAPE) return combine(peaked(x) + Math.LN2, x > 0 ? x : 1);
    return combine((mu === 0.5 ? 0 : (mu - 0.5) * gamma.logAt(x)) - z - logScale, unit);
  };
}

function quantile([mu, omega]: Parameters): (lower: number, upper: number) => number {
  const solve = gammaQuantile(mu);
  const unit = unitOf([mu, omega]);
  return (lower, upper) => {
    const { value, logValue } = solve(lower, upper);
    return value < TINY_VARIATE ? expTimes(0.5 * logValue, unit) : Math.sqrt(value) * unit;
  };
}

/** x² has the gamma distribution with shape mu and mean omega. */
export const nakagami: Family<Parameters> = {
  name: 'Nakagami',
  parameters: [
    { name: 'mu', default: 1, domain: 'positive' },
    { name: 'omega', default: 1, domain: 'positive' },
  ],
  discrete: false,

  support: () => [0, Infinity],
  mean: ([mu, omega]) => Math.sqrt(omega) * exp(logMeanShare(mu)),
  variance: ([mu, omega]) => -omega * expm1(2 * logMeanShare(mu)),

  pdf: (parameters) => density(parameters, expOver),
  logPdf: (parameters) => density(parameters, (exponent, divisor) => exponent - log(divisor)),
  ...fromTail<Parameters>((parameters) => variateTail(variate(parameters))),
  icdf(parameters) {
    const solve = quantile(parameters);
    return (p) => solve(p, 1 - p);
  },
  inverseSurvival(parameters) {
    const solve = quantile(parameters);
    return (q) => solve(1 - q, q);
  },

  sampler([mu, omega]) {
    const draw = gammaSampler(mu);
    const drawLog = logGammaSampler(mu, 0.5);
    const unit = unitOf([mu, omega]);
    return () => (mu < UNDERFLOWING_SHAPE ? expTimes(drawLog(), unit) : Math.sqrt(draw()) * unit);
  },
  fillDraws([mu, omega], draws) {
    if (mu < UNDERFLOWING_SHAPE) return false;
    const unit = unitOf([mu, omega]);
    combineWithGamma(mu, draws, (_, draw) => Math.sqrt(draw) * unit);
    return true;
  },

  fitting: {
    options: ['censoring'],
    takesLeft: true,
    estimate(sample, { solver }) {
      const [mu, root] = fitGammaPower('Nakagami', 2, sample, solver);
      return [mu, representable('Nakagami', root * root)];
    },
    covariance(sample, [mu, omega]) {
      const hessian = gammaPowerHessian(2, sample, [mu, Math.sqrt(omega)]);
      return covarianceOfLogs(hessian, [1, 0], [0, 2], [mu, omega]);
    },
    general: {
      starts(data) {
        requirePositive('Nakagami', data);
        const [mean, deviation] = momentsOf(data, (x) => x * x);
        return [[(mean / deviation) * (mean / deviation), representable('Nakagami', mean)]];
      },
    },
    intervals: waldIntervals('log', 'log'),
  },
};
