/**
 * Generated JavaScript imports nothing, so templates/js/ndarrays.js has these members again.
 * test/package/ndarrays.test.js holds the two alike.
 */
import { StatcoderError } from '../errors.js';
import { onHost } from '../host.js';
import type { FloatArray, NdArray } from './arrays.js';

function checkIndex(index: number, size: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < size)) {
    throw new StatcoderError(
      'invalid-argument',
      `an index must be a whole number from 0 to ${size - 1}, not ${index}`,
    );
  }
}

/** An NdArray as the library returns it. Its only fields are `shape` and `data`. */
export class NdArrayObject<Data extends FloatArray = Float64Array> implements NdArray<Data> {
  readonly shape: readonly number[];
  readonly data: Data;

  constructor(shape: readonly number[], data: Data) {
    this.shape = shape;
    this.data = data;
  }

  /** The number of elements. */
  get length(): number {
    return this.data.length;
  }

  /** The element at an index for each dimension, or at one index into `data`. They count from 0. */
  get(...indices: readonly number[]): number {
    const { shape, data } = this;
    if (indices.length === 1) {
      checkIndex(indices[0], data.length);
      return data[indices[0]];
    }
    if (indices.length < shape.length) {
      throw new StatcoderError(
        'size-mismatch',
        `get takes 1 index or ${shape.length}, not ${indices.length}`,
      );
    }
    let position = 0;
    let stride = 1;
    for (let axis = 0; axis < indices.length; axis++) {
      const size = axis < shape.length ? shape[axis] : 1;
      checkIndex(indices[axis], size);
      position += stride * indices[axis];
      stride *= size;
    }
    return data[position];
  }

  /** An array of the same shape and precision. `index` is the element's place in `data`. */
  map(transform: (value: number, index: number) => number): NdArrayObject<Data> {
    const data = this.data.map((value, index) => transform(value, index)) as Data;
    return ndArrayOf(this.shape.slice(), data);
  }

  /** The elements, column by column. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.data.values();
  }
}

function membersOfClass(): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(NdArrayObject.prototype);
  Reflect.deleteProperty(members, 'constructor');
  return members;
}

const MEMBERS = onHost(membersOfClass);

/** On the host it is a plain object whose methods are hidden, and so deeply equal to `{ shape, data }`. */
export function ndArrayOf<Data extends FloatArray>(
  shape: readonly number[],
  data: Data,
): NdArrayObject<Data> {
  const plain = onHost(
    () => Object.defineProperties({ shape, data }, MEMBERS ?? {}) as NdArrayObject<Data>,
  );
  return plain ?? new NdArrayObject(shape, data);
}
