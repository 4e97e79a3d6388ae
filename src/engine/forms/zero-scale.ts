import type { Evaluator, Family, Formulas } from '../family.js';
import { onHost } from '../host.js';

/** Generated code needs one evaluator for both cases; the host saves a call by choosing early. */
const CHOOSES_EARLY = onHost(() => true);

/** Positions among the parameters. */
interface Places {
  readonly location: number;
  readonly scale: number;
  /** Whether a scale of zero leaves the family's own pdf, cdf and survival wrong only at the location. */
  readonly isRightElsewhere?: boolean;
}

export function formulasAllowingZeroScale<P extends readonly number[]>(
  { location, scale, isRightElsewhere = false }: Places,
  family: Formulas<P>,
): Formulas<P> {
  const stepping =
    (
      spread: (parameters: P) => Evaluator,
      below: number,
      on: number,
      above: number,
      isRight = false,
    ) =>
    (parameters: P): Evaluator => {
      const evaluate = spread(parameters);
      const at = parameters[location];
      const isPoint = parameters[scale] === 0;
      if (CHOOSES_EARLY && !isPoint) return evaluate;
      if (isRight) {
        const mass = isPoint ? at : NaN;
        return (x) => (x === mass ? on : evaluate(x));
      }
      return (x) => (isPoint ? (x < at ? below : x > at ? above : x === at ? on : x) : evaluate(x));
    };
  const constant =
    (spread: (parameters: P) => Evaluator) =>
    (parameters: P): Evaluator => {
      const evaluate = spread(parameters);
      const at = parameters[location];
      const isPoint = parameters[scale] === 0;
      if (CHOOSES_EARLY && !isPoint) return evaluate;
      return (p) => (isPoint && !Number.isNaN(p) ? at : evaluate(p));
    };
  return {
    ...family,
    support: (parameters) =>
      parameters[scale] === 0
        ? [parameters[location], parameters[location]]
        : family.support(parameters),
    mean: (parameters) =>
      parameters[scale] === 0 ? parameters[location] : family.mean(parameters),
    variance: (parameters) => (parameters[scale] === 0 ? 0 : family.variance(parameters)),
    pdf: stepping(family.pdf, 0, Infinity, 0, isRightElsewhere),
    cdf: stepping(family.cdf, 0, 1, 1, isRightElsewhere),
    survival: stepping(family.survival, 1, 0, 0, isRightElsewhere),
    logPdf: stepping(family.logPdf, -Infinity, Infinity, -Infinity),
    logCdf: stepping(family.logCdf, -Infinity, 0, 0),
    logSurvival: stepping(family.logSurvival, 0, -Infinity, -Infinity),
    icdf: constant(family.icdf),
    inverseSurvival: constant(family.inverseSurvival),
  };
}

/**
 * Extends a family to a scale of zero, where all its mass lies at the location. The family's own
 * functions may return anything there.
 */
export function allowingZeroScale<P extends readonly number[]>(
  places: Places,
  family: Family<P>,
): Family<P> {
  const { location, scale } = places;
  return {
    ...formulasAllowingZeroScale(places, family),
    sampler(parameters) {
      const draw = family.sampler(parameters);
      return () => {
        // Drawing either way keeps later elements of an array independent of this one's scale.
        const x = draw();
        return parameters[scale] === 0 ? parameters[location] : x;
      };
    },
    fillDraws: (parameters, draws) =>
      parameters[scale] !== 0 && (family.fillDraws?.(parameters, draws) ?? false),
  };
}
