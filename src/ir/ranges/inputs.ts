/** What the signature says of an entry point's arguments. */
import {
  NUMERIC_TYPES,
  childShapes,
  findLength,
  inputLengths,
  stepInto,
  type InputLength,
  type NumericType,
  type Shape,
} from '../../interface/index.js';
import type { Entry } from '../nodes.js';
import { Polynomial } from '../polynomial.js';
import { childTypes, referencesIn, type Type } from '../types.js';
import { elementSlot, forget, store } from './heap.js';
import { ANY_BOOLEAN, ANY_LENGTH, ANY_NUMBER, integers, type Range } from './range.js';
import { UNKNOWN, type Known, type State } from './values.js';

export function rangeOfNumeric(type: NumericType | undefined): Range {
  const limits = type && NUMERIC_TYPES[type].integers;
  return limits ? integers(limits[0], limits[1]) : ANY_NUMBER;
}

export function knownArguments(entry: Entry, state: State): Known[] {
  const lengths = inputLengths(entry.parameters);
  const describe = (
    shape: Shape,
    type: Type,
    parameter: number,
    path: InputLength['path'],
  ): Known => {
    if (shape.kind === 'scalar')
      return shape.type === 'boolean' ? ANY_BOOLEAN : rangeOfNumeric(shape.type);
    if (!('shape' in type && type.shape)) {
      for (const reference of referencesIn(type)) forget(state, reference);
      return UNKNOWN;
    }
    const children = childShapes(shape).map((child, i) =>
      describe(child, childTypes(type)[i], parameter, [...path, ...stepInto(shape, i)]),
    );
    if (shape.kind === 'array' && type.kind === 'array') {
      const slot = elementSlot(type);
      if (slot) store(state, UNKNOWN, slot, children[0]);
      const symbol = findLength(lengths, parameter, path);
      const length = symbol
        ? { ...ANY_LENGTH, size: Polynomial.symbol(symbol.name) }
        : integers(shape.length ?? 0, shape.length ?? shape.maxLength ?? 0);
      return { kind: 'reference', type, newest: false, length };
    }
    const keys: readonly object[] =
      type.kind === 'record' ? [...type.fields.values()] : childTypes(type);
    return { kind: 'parts', parts: new Map(children.map((child, i) => [keys[i], child])) };
  };
  return entry.func.parameters.map((variable) => {
    const index = entry.inputs.get(variable) ?? 0;
    return describe(entry.parameters[index].shape, variable.type, index, []);
  });
}
