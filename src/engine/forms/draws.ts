/** The draws of a family that makes each from one uniform or one normal draw. */
import type { Draws, Evaluator, ParameterValues } from '../family.js';
import { fillNormal, fillUniform } from '../random/arrays.js';
import { standardNormal } from '../random/normal.js';
import { uniform } from '../random/uniform.js';

type Transform<P> = (parameters: P) => Evaluator;

/** A function to itself, as C compilers inline all that one with a vectorised loop calls. */
function transformAll(draws: Float64Array, pointAt: Evaluator): void {
  for (let i = 0; i < draws.length; i++) draws[i] = pointAt(draws[i]);
}

function drawsFrom<P extends ParameterValues>(
  draw: () => number,
  fill: (draws: Float64Array) => void,
  point: Transform<P>,
): Draws<P> {
  return {
    sampler(parameters) {
      const pointAt = point(parameters);
      return () => pointAt(draw());
    },
    fillDraws(parameters, draws) {
      fill(draws);
      transformAll(draws, point(parameters));
      return true;
    },
  };
}

export function drawsFromUniform<P extends ParameterValues>(point: Transform<P>): Draws<P> {
  return drawsFrom(uniform, fillUniform, point);
}

export function drawsFromNormal<P extends ParameterValues>(point: Transform<P>): Draws<P> {
  return drawsFrom(standardNormal, fillNormal, point);
}
