/** The trailing parameters that a short function lets its caller leave out. */
import { StatcoderError } from '../../errors.js';
import type { Tail } from '../arguments.js';
import type { Values } from '../arrays.js';

/** An optional parameter. Unlike `??` it lets a null through, to be refused. */
export function orDefault(given: Values | undefined, otherwise: number): Values {
  return given === undefined ? otherwise : given;
}

/** An optional parameter of a cdf, whose place the tail may have taken. */
export function numberOr(given: Values | Tail | undefined, otherwise: number): Values {
  return given === undefined || typeof given === 'string' ? otherwise : given;
}

/** The tail of a cdf with optional parameters: the last argument that was given, if it is one. */
export function tailAmong(optional: readonly (Values | Tail | undefined)[]): Tail | undefined {
  const first = optional.findIndex((given) => typeof given === 'string');
  if (first < 0) return optional[optional.length - 1] as Tail | undefined;
  if (optional.some((given, i) => i > first && given !== undefined)) {
    throw new StatcoderError('invalid-argument', 'tail must be the last argument');
  }
  return optional[first] as Tail;
}
