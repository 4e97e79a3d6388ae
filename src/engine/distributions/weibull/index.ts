import type { Evaluator, Family } from '../../family.js';
import { representable, requirePositive } from '../../fitting/checks.js';
import { covarianceFromHessian } from '../../fitting/information.js';
import { fitIntervals, intervalHessian } from '../../fitting/interval-fit.js';
import { waldIntervals } from '../../fitting/intervals.js';
import { locationScaleHessian } from '../../fitting/location-scale.js';
import { logMomentsOf } from '../../fitting/outline.js';
import { minimaPaper } from '../../fitting/papers.js';
import type { Sample } from '../../fitting/sample.js';
import { minimaBetween } from '../../forms/fits/between.js';
import { extremeValueTerms, fitMinima, minimaWith } from '../../forms/fits/extreme-value.js';
import { fromHazard } from '../../forms/hazard.js';
import { exp, expm1, log } from '../../math/elementary.js';
import { logGammaBend, logGammaSlope } from '../../math/log-gamma-differences.js';
import { exponentForLog, logOfHazard, logOverPowerOfTwo } from '../../math/log.js';
import { expOver, expTimes, logOver } from '../../math/wide-range.js';
import { inStages, quantilePower } from './stages.js';
import { TruncatedWeibull } from './truncated.js';

type Parameters = readonly [A: number, B: number];

/** Below this shape the mean overflows whatever the scale. */
const LEAST_SHAPE_WITH_MEAN = 1e-3;

function mean([A, B]: Parameters): number {
  return B < LEAST_SHAPE_WITH_MEAN ? Infinity : expTimes(logGammaSlope(1, 1 / B) / B, A);
}

function logCumulative([A, B]: Parameters): Evaluator {
  const logRatio = logOver(A);
  return (x) => (x < 0 ? -Infinity : B * logRatio(x));
}

/** The logarithm of the density without its factor B / A. */
function logKernel([A, B]: Parameters): Evaluator {
  const logRatio = logOver(A);
  return (x) => {
    const t = logRatio(x);
    const hazard = exp(B * t);
    return x < 0 || hazard === Infinity ? -Infinity : (B === 1 ? 0 : (B - 1) * t) - hazard;
  };
}

/** The parameters, from a fit of the distribution of minima to the logarithms. */
function fitLogs(
  sample: Sample,
  fit: (logOf: Evaluator) => readonly [mu: number, sigma: number],
): Parameters {
  requirePositive('Weibull', sample);
  // In units of a power of two near the data, no row needs a division.
  const twos = exponentForLog(sample.max);
  const logOf = (x: number): number => logOverPowerOfTwo(x, twos);
  const [mu, sigma] = fit(logOf);
  return [representable('Weibull', expTimes(mu - logOf(sample.max), sample.max)), 1 / sigma];
}

/** P(X > x) = exp(−(x / A)^B), for x ≥ 0. */
export const weibull: Family<Parameters> = {
  name: 'Weibull',
  parameters: [
    { name: 'A', default: 1, domain: 'positive', isScale: true },
    { name: 'B', default: 1, domain: 'positive' },
  ],
  discrete: false,

  support: () => [0, Infinity],
  mean,
  variance([A, B]) {
    const centre = mean([A, B]);
    if (centre === Infinity) return Infinity;
    return centre * (centre * expm1(logGammaBend(1, 1 / B) / B / B));
  },

  pdf([A, B]) {
    const kernel = logKernel([A, B]);
    return (x) => B * expOver(kernel(x), A);
  },
  logPdf([A, B]) {
    const kernel = logKernel([A, B]);
    const logFactor = log(B) - log(A);
    return (x) => kernel(x) + logFactor;
  },
  ...fromHazard<Parameters>({
    cumulative(parameters) {
      const logHazard = logCumulative(parameters);
      return (x) => exp(logHazard(x));
    },
    logCumulative,
    inverse([A, B]) {
      const power = quantilePower(B);
      return (h) => expTimes(power * logOfHazard(h), A);
    },
  }),
  blocks: inStages(logCumulative),

  truncated: ([A, B], lower, upper) => new TruncatedWeibull(A, B, lower, upper),

  fitting: {
    options: ['censoring'],
    takesLeft: true,
    estimate(sample, { solver }) {
      return fitLogs(sample, (logOf) => fitMinima('Weibull', sample, logOf, solver));
    },
    covariance(sample, [A, B]) {
      const hessian = locationScaleHessian(extremeValueTerms, sample, logCumulative([A, B]));
      return covarianceFromHessian(hessian, [A / B, -B]);
    },
    paper: minimaPaper,
    ofIntervals: {
      estimate: (data, solver) =>
        fitLogs(data, (transform) =>
          fitIntervals({ name: 'Weibull', between: minimaBetween, transform }, data, solver),
        ),
      covariance(data, [A, B]) {
        const hessian = intervalHessian(minimaBetween, data, logCumulative([A, B]));
        return covarianceFromHessian(hessian, [A / B, -B]);
      },
    },
    general: {
      starts(data) {
        requirePositive('Weibull', data);
        const [mu, sigma] = minimaWith(logMomentsOf(data));
        return [[exp(mu), 1 / sigma]];
      },
    },
    intervals: waldIntervals('log', 'log'),
  },
};
