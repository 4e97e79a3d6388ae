import type { Evaluator, Family } from '../../family.js';
import { waldIntervals } from '../../fitting/intervals.js';
import { momentsOf } from '../../fitting/outline.js';
import { fromTail } from '../../forms/from-tail.js';
import { PEAKED_SHAPE } from '../../forms/gamma-variate.js';
import { betaOddsQuantile, betaOddsQuantiles, fromOdds } from '../../math/beta-quantile.js';
import { LANES, newBlock, newTailBlock, tailIn } from '../../math/block.js';
import { exp, log, log1p } from '../../math/elementary.js';
import { betaDeviance, betaShape, betaTail } from '../../math/incomplete-beta.js';
import { betaTails } from '../../math/incomplete-beta-block.js';
import { logBeta } from '../../math/log-gamma.js';
import { tailValue } from '../../math/tail.js';
import { betaPasses, betaSampler, fillBeta } from '../../random/beta.js';
import { betaCovariance, betaRowLogLikelihood, fitBeta, requireUnitInterval } from './fit.js';

type Parameters = readonly [a: number, b: number];

function logPdf([a, b]: Parameters): Evaluator {
  const shape = betaShape(a, b);
  const isPeaked = Math.min(a, b) >= PEAKED_SHAPE;
  const logHeight = isPeaked ? log(shape.peak) : -logBeta(a, b);
  return (x) => {
    if (Number.isNaN(x)) return x;
    if (x < 0 || x > 1 || (isPeaked && (x === 0 || x === 1))) return -Infinity;
    if (isPeaked) return logHeight - betaDeviance(shape, x, 1 - x) - log(x * (1 - x));
    return logHeight + (a === 1 ? 0 : (a - 1) * log(x)) + (b === 1 ? 0 : (b - 1) * log1p(-x));
  };
}

/** a / (a + b), also where the sum overflows. */
function share(a: number, b: number): number {
  return a + b < Infinity ? a / (a + b) : (0.5 * a) / (0.5 * a + 0.5 * b);
}

/** f(x) = x^(a − 1) (1 − x)^(b − 1) / B(a, b), for x in [0, 1]. */
export const beta: Family<Parameters> = {
  name: 'Beta',
  parameters: [
    { name: 'a', default: 1, domain: 'positive' },
    { name: 'b', default: 1, domain: 'positive' },
  ],
  discrete: false,

  support: () => [0, 1],
  mean: ([a, b]) => share(a, b),
  variance: ([a, b]) => (share(a, b) * share(b, a)) / (a + b + 1),

  pdf(parameters) {
    const logDensity = logPdf(parameters);
    const [a, b] = parameters;
    // A shape of 1 leaves a finite density at its end, which is known exactly.
    return (x) => (x === 0 && a === 1 ? b : x === 1 && b === 1 ? a : exp(logDensity(x)));
  },
  logPdf,
  ...fromTail<Parameters>(([a, b]) => {
    const shape = betaShape(a, b);
    return (x) => betaTail(shape, x, 1 - x);
  }),
  icdf([a, b]) {
    const solve = betaOddsQuantile(a, b);
    return (p) => fromOdds(solve(p, 1 - p).value);
  },
  inverseSurvival([a, b]) {
    const solve = betaOddsQuantile(a, b);
    return (q) => fromOdds(solve(1 - q, q).value);
  },

  blocks: {
    suit: 'vectors',
    tail([a, b], isUpper) {
      const complements = newBlock();
      const tails = newTailBlock();
      const fill = betaTails(betaShape(a, b), tails, newBlock());
      return (points) => {
        for (let lane = 0; lane < LANES; lane++) complements[lane] = 1 - points[lane];
        fill(points, complements);
        for (let lane = 0; lane < LANES; lane++)
          points[lane] = tailValue(tailIn(tails, lane), isUpper);
      };
    },
    icdf([a, b]) {
      const solve = betaOddsQuantiles(a, b);
      return (points) => {
        solve(points);
        for (let lane = 0; lane < LANES; lane++) points[lane] = fromOdds(points[lane]);
      };
    },
  },

  sampler: betaSampler,
  fillDraws: fillBeta,
  twoPassSampler: betaPasses,

  fitting: {
    options: [],
    estimate: (sample, { solver }) => fitBeta(sample, solver),
    rowLogLikelihood: betaRowLogLikelihood,
    covariance: betaCovariance,
    general: {
      starts(data) {
        requireUnitInterval(data);
        const [mean, deviation] = momentsOf(data);
        const total = Math.max((mean / deviation) * ((1 - mean) / deviation) - 1, 0.5);
        return [mean > 0 && mean < 1 ? [mean * total, (1 - mean) * total] : [1, 1]];
      },
    },
    intervals: waldIntervals('log', 'log'),
  },
};
