import type { Evaluator, Family } from '../../family.js';
import { waldIntervals } from '../../fitting/intervals.js';
import { fitWeibull3, NAME, type Parameters, weibull3Covariance, weibull3Starts } from './fit.js';

type Unshifted = readonly [A: number, B: number];

/** P(X > x) = exp(−((x − theta) / A)^B), for x ≥ theta: the given Weibull family, moved by theta. */
export function withThreshold(weibull: Family<Unshifted>): Family<Parameters> {
  const ofPoint =
    (prepare: (parameters: Unshifted) => Evaluator) =>
    ([A, B, theta]: Parameters): Evaluator => {
      const evaluate = prepare([A, B]);
      return (x) => evaluate(x - theta);
    };
  const ofProbability =
    (prepare: (parameters: Unshifted) => Evaluator) =>
    ([A, B, theta]: Parameters): Evaluator => {
      const evaluate = prepare([A, B]);
      return (p) => theta + evaluate(p);
    };
  return {
    name: NAME,
    parameters: [...weibull.parameters, { name: 'theta', default: 0, domain: 'real' }],
    discrete: false,

    support: ([, , theta]) => [theta, Infinity],
    mean: ([A, B, theta]) => theta + weibull.mean([A, B]),
    variance: ([A, B]) => weibull.variance([A, B]),

    pdf: ofPoint(weibull.pdf),
    logPdf: ofPoint(weibull.logPdf),
    cdf: ofPoint(weibull.cdf),
    survival: ofPoint(weibull.survival),
    logCdf: ofPoint(weibull.logCdf),
    logSurvival: ofPoint(weibull.logSurvival),
    icdf: ofProbability(weibull.icdf),
    inverseSurvival: ofProbability(weibull.inverseSurvival),

    sampler([A, B, theta]) {
      const draw = weibull.sampler([A, B]);
      return () => theta + draw();
    },
    fillDraws([A, B, theta], draws) {
      if (weibull.fillDraws?.([A, B], draws) !== true) return false;
      for (let i = 0; i < draws.length; i++) draws[i] = theta + draws[i];
      return true;
    },

    fitting: {
      options: ['censoring'],
      estimate: (sample, { solver }) => fitWeibull3(sample, solver),
      covariance: weibull3Covariance,
      general: { starts: weibull3Starts, hasKinks: true, isPole: ([, B]) => B <= 1 },
      intervals: waldIntervals('log', 'log', 'linear'),
    },
  };
}
