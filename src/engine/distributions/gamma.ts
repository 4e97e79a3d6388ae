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
import { allowingZeroScale } from '../forms/zero-scale.js';
import { LANES, newTailBlock, tailIn } from '../math/block.js';
import { log } from '../math/elementary.js';
import { UNDERFLOWING_SHAPE } from '../math/format.js';
import { gammaQuantile, gammaQuantiles } from '../math/gamma-quantile.js';
import { gammaTails } from '../math/incomplete-gamma-block.js';
import { logGamma } from '../math/log-gamma.js';
import { tailValue } from '../math/tail.js';
import { expOver, expTimes, logOver } from '../math/wide-range.js';
import { combineWithGamma } from '../random/arrays.js';
import { gammaSampler, logGammaSampler } from '../random/gamma.js';

type Parameters = readonly [a: number, b: number];

function variate([a, b]: Parameters): Variate {
  return { shape: a, at: (x) => x / b, logAt: logOver(b) };
}

/** The density as exp(exponent) / divisor, passed on to `combine`. */
function density(
  [a, b]: Parameters,
  combine: (exponent: number, divisor: number) => number,
): Evaluator {
  const logRatio = logOver(b);
  const peaked = logPeakedDensity(variate([a, b]));
  const logScale = logGamma(a);
  return (x) => {
    const z = x / b;
    if (x < 0 || z === Infinity) return combine(-Infinity, 1);
    if (a >= PEAKED_SHAPE) return combine(peaked(x), x > 0 ? x : 1);
    return combine((a === 1 ? 0 : (a - 1) * logRatio(x)) - z - logScale, b);
  };
}

function quantile([a, b]: Parameters): (lower: number, upper: number) => number {
  const solve = gammaQuantile(a);
  return (lower, upper) => {
    const { value, logValue } = solve(lower, upper);
    return value < TINY_VARIATE ? expTimes(logValue, b) : value * b;
  };
}

/** f(x) = x^(a − 1) exp(−x / b) / (bᵃ Γ(a)), for x ≥ 0. */
export const gamma: Family<Parameters> = allowingZeroScale<Parameters>(
  // A scale of zero is also where the mass then lies.
  { location: 1, scale: 1 },
  {
    name: 'Gamma',
    parameters: [
      { name: 'a', default: 1, domain: 'positive' },
      { name: 'b', default: 1, domain: 'nonnegative', isScale: true },
    ],
    discrete: false,

    support: () => [0, Infinity],
    mean: ([a, b]) => a * b,
    variance: ([a, b]) => a * b * b,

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

    blocks: {
      suit: 'vectors',
      tail([a, b], isUpper) {
        const tails = newTailBlock();
        const fill = gammaTails(a, tails);
        return (points) => {
          for (let lane = 0; lane < LANES; lane++) points[lane] /= b;
          fill(points);
          for (let lane = 0; lane < LANES; lane++)
            points[lane] = tailValue(tailIn(tails, lane), isUpper);
        };
      },
      icdf([a, b]) {
        const solve = gammaQuantiles(a);
        return (points) => {
          solve(points);
          for (let lane = 0; lane < LANES; lane++) points[lane] *= b > 0 ? b : NaN;
        };
      },
    },

    sampler([a, b]) {
      const draw = gammaSampler(a);
      const drawLog = logGammaSampler(a, 1);
      return () => (a < UNDERFLOWING_SHAPE ? expTimes(drawLog(), b) : draw() * b);
    },
    fillDraws([a, b], draws) {
      if (a < UNDERFLOWING_SHAPE) return false;
      combineWithGamma(a, draws, (_, draw) => draw * b);
      return true;
    },

    fitting: {
      options: ['censoring'],
      takesLeft: true,
      estimate(sample, { solver }) {
        const [a, mean] = fitGammaPower('Gamma', 1, sample, solver);
        return [a, representable('Gamma', mean / a)];
      },
      covariance: (sample, [a, b]) =>
        covarianceOfLogs(gammaPowerHessian(1, sample, [a, a * b]), [1, 0], [-1, 1], [a, b]),
      general: {
        isProductFixed: true,
        starts(data, [known]) {
          requirePositive('Gamma', data);
          const [mean, deviation] = momentsOf(data);
          const a = known > 0 ? known : (mean / deviation) * (mean / deviation);
          return [[a, mean / a]];
        },
      },
      intervals: waldIntervals('log', 'log'),
    },
  },
);
