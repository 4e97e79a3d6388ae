/** The families that are another one with some of its parameters set. */
import { gamma } from './distributions/gamma.js';
import { tLocationScale } from './distributions/t-location-scale/index.js';
import type { Family, ParameterValues } from './family.js';
import { halfOfDegrees } from './forms/degrees.js';

type Degrees = readonly [nu: number];

function withDegrees<P extends ParameterValues>(
  name: string,
  general: Family<P>,
  widen: (parameters: Degrees) => P,
): Family<Degrees> {
  return {
    name,
    parameters: [{ name: 'nu', default: 1, domain: 'positive' }],
    discrete: false,

    support: (parameters) => general.support(widen(parameters)),
    mean: (parameters) => general.mean(widen(parameters)),
    variance: (parameters) => general.variance(widen(parameters)),

    pdf: (parameters) => general.pdf(widen(parameters)),
    cdf: (parameters) => general.cdf(widen(parameters)),
    survival: (parameters) => general.survival(widen(parameters)),
    logPdf: (parameters) => general.logPdf(widen(parameters)),
    logCdf: (parameters) => general.logCdf(widen(parameters)),
    logSurvival: (parameters) => general.logSurvival(widen(parameters)),
    icdf: (parameters) => general.icdf(widen(parameters)),
    inverseSurvival: (parameters) => general.inverseSurvival(widen(parameters)),

    sampler: (parameters) => general.sampler(widen(parameters)),
    fillDraws: (parameters, draws) => general.fillDraws?.(widen(parameters), draws) ?? false,
  };
}

/** The sum of the squares of nu standard normal values. */
export const chiSquare = /* @__PURE__ */ withDegrees(
  'Chisquare',
  gamma,
  ([nu]) => [halfOfDegrees(nu), 2] as const,
);

/** Student's t: a standard normal value over the root of a chi-square one divided by nu. */
export const student = /* @__PURE__ */ withDegrees(
  'T',
  tLocationScale,
  ([nu]) => [0, 1, nu] as const,
);
