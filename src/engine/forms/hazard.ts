import type { Evaluator, Family, ParameterValues } from '../family.js';
import { exp, log, log1mexp } from '../math/elementary.js';
import { expComplement } from '../math/exp.js';
import { NEGLIGIBLE_SHARE } from '../math/format.js';
import { hazardAt } from '../math/log.js';
import { drawsFromUniform } from './draws.js';

/** A function H(x) from 0 to Infinity such that exp(−H) is one tail of a distribution. */
export interface Hazard<P extends ParameterValues> {
  cumulative(parameters: P): Evaluator;
  /** log H, which is read only where H is tiny or has underflowed. */
  logCumulative(parameters: P): Evaluator;
  /** The x at which H has a given value. */
  inverse(parameters: P): Evaluator;
}

export type Tails<P extends ParameterValues> = Pick<
  Family<P>,
  | 'cdf'
  | 'survival'
  | 'logCdf'
  | 'logSurvival'
  | 'icdf'
  | 'inverseSurvival'
  | 'sampler'
  | 'fillDraws'
>;

/** Below this, 1 − exp(−H) rounds to H. */
const TINY_HAZARD = NEGLIGIBLE_SHARE;

/** The tails, quantiles and sampler of a family whose survival is exp(−H). */
export function fromHazard<P extends ParameterValues>(hazard: Hazard<P>): Tails<P> {
  return {
    cdf(parameters) {
      const cumulative = hazard.cumulative(parameters);
      return (x) => expComplement(cumulative(x));
    },
    survival(parameters) {
      const cumulative = hazard.cumulative(parameters);
      return (x) => exp(-cumulative(x));
    },
    logCdf(parameters) {
      const cumulative = hazard.cumulative(parameters);
      const logCumulative = hazard.logCumulative(parameters);
      return (x) => {
        const h = cumulative(x);
        return h < TINY_HAZARD ? logCumulative(x) : log1mexp(-h);
      };
    },
    logSurvival(parameters) {
      const cumulative = hazard.cumulative(parameters);
      return (x) => 0 - cumulative(x);
    },
    icdf(parameters) {
      const inverse = hazard.inverse(parameters);
      return (p) => inverse(hazardAt(p));
    },
    inverseSurvival(parameters) {
      const inverse = hazard.inverse(parameters);
      return (q) => inverse(0 - log(q));
    },
    ...drawsFromUniform<P>((parameters) => {
      const inverse = hazard.inverse(parameters);
      return (u) => inverse(-log(u));
    }),
  };
}

/** The same for a family whose cdf is exp(−H), so that H falls as x rises. */
export function fromReversedHazard<P extends ParameterValues>(hazard: Hazard<P>): Tails<P> {
  const mirror = fromHazard(hazard);
  return {
    cdf: mirror.survival,
    survival: mirror.cdf,
    logCdf: mirror.logSurvival,
    logSurvival: mirror.logCdf,
    icdf: mirror.inverseSurvival,
    inverseSurvival: mirror.icdf,
    sampler: mirror.sampler,
    fillDraws: mirror.fillDraws,
  };
}
