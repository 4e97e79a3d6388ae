/** Scalar expansion: numbers stand for arrays of any size, and arrays must agree. */
import { StatcoderError } from '../errors.js';
import { elementsOf, isNdArray, type Values } from './arrays.js';

function sizeAlong(shape: readonly number[], axis: number): number {
  return axis < shape.length ? shape[axis] : 1;
}

/** A plain array is neither a row nor a column, so it matches both. */
export function checkShape(name: string, values: Values, shape: readonly number[]): void {
  if (typeof values === 'number') return;
  if (!isNdArray(values)) {
    const fits = (size: number): boolean => size === 1 || size === values.length;
    const long = shape.reduce((count, size) => count + (size === 1 ? 0 : 1), 0);
    if (shape.every(fits) && long === (values.length === 1 ? 0 : 1)) return;
    throw new StatcoderError(
      'size-mismatch',
      `${name} is a vector of ${values.length} values, which is not the shape of the result`,
    );
  }
  for (let axis = 0; axis < Math.max(shape.length, values.shape.length); axis++) {
    const size = sizeAlong(values.shape, axis);
    const wanted = sizeAlong(shape, axis);
    if (size !== wanted) {
      throw new StatcoderError(
        'size-mismatch',
        `${name} has size ${size} along dimension ${axis + 1}, where the result has ${wanted}`,
      );
    }
  }
}

/** The argument whose shape the result takes: an NdArray before a vector, a vector before a number. */
export function widest(all: readonly Values[]): Values {
  return all.find((values) => isNdArray(values)) ?? all.find((v) => typeof v !== 'number') ?? 0;
}

export function checkMatches(name: string, values: Values, model: Values): void {
  if (typeof values === 'number' || typeof model === 'number') return;
  if (isNdArray(model)) return checkShape(name, values, model.shape);
  const { length } = elementsOf(values);
  if (length !== model.length) {
    throw new StatcoderError(
      'size-mismatch',
      `${name} has ${length} values but an earlier argument has ${model.length}`,
    );
  }
}

export function elementAt(values: Values, index: number): number {
  return typeof values === 'number' ? values : elementsOf(values)[index];
}
