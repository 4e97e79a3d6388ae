import type { Evaluator, Family } from '../family.js';
import { representable, requirePositive, requireSpread } from '../fitting/checks.js';
import { waldIntervals } from '../fitting/intervals.js';
import { logMomentsOf } from '../fitting/outline.js';
import type { Sample } from '../fitting/sample.js';
import { sumTerms } from '../fitting/sums.js';
import { normalTerms } from '../forms/fits/normal.js';
import {
  fitPair,
  meanSquareGap,
  pairCovariance,
  type PairModel,
} from '../forms/fits/positive-pair.js';
import { densityAtScore, fromNormalScore } from '../forms/normal-score.js';
import { pointAtRootGap, rootGapFrom, rootSum } from '../forms/root-gap.js';
import { LOG_SQRT_2PI } from '../math/constants.js';
import { exp, log } from '../math/elementary.js';

type Parameters = readonly [beta: number, gamma: number];

/** How far from the data, in its logarithm, the outer starts of a truncated fit put beta. */
const FAR_LOG = 5;

const model: PairModel = {
  name: 'BirnbaumSaunders',
  terms([beta, gamma], lag) {
    const gapOf = rootGapFrom(beta);
    return (x, isCensored) => {
      const gap = gapOf(x) - lag;
      const sum = rootSum(gap);
      const z = gap / gamma;
      // The score falls at this rate with log beta, and at the rate z with log gamma.
      const rate = (0.5 * sum) / gamma;
      const [value, slope, curvature] = normalTerms(z, isCensored);
      const mixed = curvature * z + slope;
      return [
        value + (isCensored ? 0 : log(rate)),
        -slope * rate - (isCensored ? 0 : (0.5 * gap) / sum),
        -slope * z - (isCensored ? 0 : 1),
        curvature * rate * rate + 0.25 * slope * z + (isCensored ? 0 : 1 / (sum * sum)),
        mixed * rate,
        mixed * z,
      ];
    };
  },
};

/** The geometric mean of the failures' arithmetic and harmonic means, and the gamma that suits it. */
function start(sample: Sample): Parameters {
  const middle = Math.sqrt(sample.min) * Math.sqrt(sample.max);
  const [total, inverses] = sumTerms(sample, (x, isCensored) => [
    isCensored ? 0 : x / middle,
    isCensored ? 0 : middle / x,
  ]);
  const beta = representable(model.name, middle * (Math.sqrt(total) / Math.sqrt(inverses)));
  return [beta, representable(model.name, Math.sqrt(meanSquareGap(sample, beta)))];
}

function score([beta, gamma]: Parameters): Evaluator {
  const gapOf = rootGapFrom(beta);
  return (x) => gapOf(x) / gamma;
}

function point([beta, gamma]: Parameters): Evaluator {
  return (z) => pointAtRootGap(beta, gamma * z);
}

/** (√(X / beta) − √(beta / X)) / gamma is standard normal. */
export const birnbaumSaunders: Family<Parameters> = {
  name: model.name,
  parameters: [
    { name: 'beta', default: 1, domain: 'positive', isScale: true },
    { name: 'gamma', default: 1, domain: 'positive' },
  ],
  discrete: false,

  support: () => [0, Infinity],
  mean: ([beta, gamma]) => beta + beta * gamma * (0.5 * gamma),
  variance([beta, gamma]) {
    const scale = beta * gamma;
    return scale * scale + 1.25 * (scale * gamma) * (scale * gamma);
  },

  pdf([beta, gamma]) {
    const gapOf = rootGapFrom(beta);
    const factor = Math.SQRT1_2 / Math.sqrt(gamma);
    return (x) => {
      const gap = gapOf(x);
      return densityAtScore(gap / gamma, (factor * Math.sqrt(rootSum(gap))) / Math.sqrt(x));
    };
  },
  logPdf([beta, gamma]) {
    const gapOf = rootGapFrom(beta);
    const logFactor = -LOG_SQRT_2PI - Math.LN2 - log(gamma);
    return (x) => {
      const gap = gapOf(x);
      const z = gap / gamma;
      if (Math.abs(z) === Infinity) return -Infinity;
      return logFactor + log(rootSum(gap)) - log(x) - 0.5 * z * z;
    };
  },
  ...fromNormalScore(score, point),

  fitting: {
    options: ['censoring'],
    estimate(sample, { solver }) {
      requirePositive(model.name, sample);
      requireSpread(model.name, sample);
      return fitPair(model, sample, start(sample), solver);
    },
    covariance: (sample, estimate) => pairCovariance(model, sample, estimate),
    general: {
      starts(data) {
        requirePositive(model.name, data);
        const [mean, deviation] = logMomentsOf(data);
        const central: Parameters = [exp(mean), deviation];
        if (data.window === undefined) return [central];
        // A truncated sample can have a second maximum, or a higher limit, with beta far outside it.
        const gamma = exp(FAR_LOG / 2);
        return [central, [exp(mean - FAR_LOG), gamma], [exp(mean + FAR_LOG), gamma]];
      },
    },
    intervals: waldIntervals('linear', 'linear'),
  },
};
