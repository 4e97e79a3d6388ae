function $checkIndex(index, size) {
  if (Number.isInteger(index) && index >= 0 && index < size) return;
  const message = `an index must be a whole number from 0 to ${size - 1}, not ${index}`;
  throw new $StatcoderError('invalid-argument', message);
}

/** The members that the library's NdArrays have. They are hidden, so each still equals its plain data. */
const $ndArrayMembers = Object.getOwnPropertyDescriptors(
  class {
    get length() {
      return this.data.length;
    }

    get(...indices) {
      const { shape, data } = this;
      const sizes = indices.length === 1 ? [data.length] : shape;
      if (indices.length < sizes.length) {
        const message = `get takes 1 index or ${shape.length}, not ${indices.length}`;
        throw new $StatcoderError('size-mismatch', message);
      }
      indices.forEach((index, axis) => $checkIndex(index, sizes[axis] ?? 1));
      const along = (later, index, axis) => later * (sizes[axis] ?? 1) + index;
      return data[indices.reduceRight(along, 0)];
    }

    map(transform) {
      const data = this.data.map((value, index) => transform(value, index));
      return $withNdArrays({ shape: this.shape.slice(), data }, [[]]);
    }

    [Symbol.iterator]() {
      return this.data.values();
    }
  }.prototype,
);
delete $ndArrayMembers.constructor;

/** Each path leads to an NdArray, unless a union holds something else. A step of null is every element. */
function $withNdArrays(value, paths) {
  if (typeof value !== 'object' || value === null) return value;
  for (const [step, ...rest] of paths) {
    if (step === null) for (const item of Object.values(value)) $withNdArrays(item, [rest]);
    else if (step !== undefined) $withNdArrays(value[step], [rest]);
    else if (ArrayBuffer.isView(value.data)) Object.defineProperties(value, $ndArrayMembers);
  }
  return value;
}
