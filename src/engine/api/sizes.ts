import { StatcoderError } from '../errors.js';
import { suitsViews } from '../random/arrays.js';
import { checkNumber } from './arguments.js';
import { checkElements, countOf, isVector, type Vector } from './arrays.js';
import { type NdArrayObject, ndArrayOf } from './ndarray-object.js';

/** None, one number n for n × n, a number per dimension, or one array of them. */
export type Sizes = readonly number[] | readonly [Vector];

/** A number without sizes, and an NdArray with them. */
export type Drawn<S extends Sizes> = S extends readonly []
  ? number
  : number extends S['length']
    ? number | NdArrayObject
    : NdArrayObject;

const MOST_VALUES = 268435456;

function toSize(size: unknown): number {
  checkNumber('a size', size);
  if (!Number.isInteger(size)) {
    throw new StatcoderError('invalid-argument', `a size must be a whole number, not ${size}`);
  }
  return Math.max(size, 0);
}

export function withoutTrailingOnes(shape: readonly number[]): readonly number[] {
  if (shape.length <= 2) return shape;
  let rank = 2;
  for (let axis = 2; axis < shape.length; axis++) if (shape[axis] !== 1) rank = axis + 1;
  return shape.slice(0, rank);
}

function listSizes(sizes: Sizes): readonly number[] {
  const first = sizes[0];
  if (sizes.length > 1 || !isVector(first)) return sizes.map((size) => toSize(size));
  checkElements('sizes', first);
  if (first.length === 0) throw new StatcoderError('invalid-argument', 'sizes is an empty array');
  return (Array.isArray(first) ? first : Array.from(first)).map((size) => toSize(size));
}

/** An array of zeros in the shape that at least one size calls for. */
export function zeros(sizes: Sizes): NdArrayObject {
  const listed = listSizes(sizes);
  const shape = listed.length === 1 ? [listed[0], listed[0]] : listed;
  const count = countOf(shape);
  if (count > MOST_VALUES) {
    throw new StatcoderError('invalid-argument', `sizes call for ${count} values, more than 2^28`);
  }
  return ndArrayOf(withoutTrailingOnes(shape), new Float64Array(count));
}

/** One draw, or an array of them filled by columns. `fill` is as a family's `fillDraws`. */
export function drawEach<S extends Sizes>(
  sizes: S,
  draw: () => number,
  fill?: (draws: Float64Array) => boolean,
): Drawn<S> {
  if (sizes.length === 0) return draw() as Drawn<S>;
  const draws = zeros(sizes);
  if (fill !== undefined && suitsViews(draws.data) && fill(draws.data)) return draws as Drawn<S>;
  for (let i = 0; i < draws.data.length; i++) draws.data[i] = draw();
  return draws as Drawn<S>;
}
