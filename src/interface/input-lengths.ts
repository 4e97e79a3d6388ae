/** The lengths of the arguments' arrays, in which a workspace's size is written. */
import { NamePool, asciiName } from './c-identifiers.js';
import type { EntryParameter, InputLength } from './manifest.js';
import { childShapes, type Shape } from './shape.js';

/** The step from a shape to its child at `index`, as `InputLength.path` has it; none for a union. */
export function stepInto(shape: Shape, index: number): InputLength['path'] {
  if (shape.kind === 'record') return [shape.fields[index].name];
  return shape.kind === 'tuple' ? [index] : shape.kind === 'array' ? [null] : [];
}

/** The length of every array in the arguments that has no bound. */
export function inputLengths(parameters: readonly EntryParameter[]): InputLength[] {
  const names = new NamePool();
  const found = new Map<string, InputLength>();
  const visit = (shape: Shape, parameter: number, path: InputLength['path']): void => {
    const key = JSON.stringify([parameter, path]);
    if (
      shape.kind === 'array' &&
      (shape.length ?? shape.maxLength) === undefined &&
      !found.has(key)
    ) {
      const words = [parameters[parameter].name, ...path.map((step) => step ?? 'item'), 'length'];
      found.set(key, { name: names.claim(asciiName(words.join('_'))), parameter, path });
    }
    childShapes(shape).forEach((child, i) =>
      visit(child, parameter, [...path, ...stepInto(shape, i)]),
    );
  };
  parameters.forEach(({ shape }, index) => visit(shape, index, []));
  return [...found.values()];
}

export function findLength(
  lengths: readonly InputLength[],
  parameter: number,
  path: InputLength['path'],
): InputLength | undefined {
  return lengths.find(
    (length) =>
      length.parameter === parameter && JSON.stringify(length.path) === JSON.stringify(path),
  );
}
