/** The parts of a trial's arguments that can be changed one by one. */
import type { ArrayShape, NumericType, Shape } from '../../interface/index.js';
import type { Call } from '../calls.js';
import { isMatrix } from '../inputs/arguments.js';
import { fits, lengthLimits, listOf, type Fields, type List } from '../values.js';
import { takesOutput, valueAt, withValue, type Path, type Trial } from './trial.js';

/** The search makes no array longer, whatever its type allows. */
const LONGEST_ARRAY = 10_000;

export interface Part<S extends Shape = Shape> {
  /** From the trial, so it starts with the stretch. */
  readonly path: Path;
  readonly shape: S;
  /** Of the nearest parameter or field. */
  readonly name: string;
  /** The same for the elements of an array, and for a parameter in each call. */
  readonly group: string;
}

export interface NumberPart extends Part {
  readonly type: NumericType;
}

export interface Parts {
  readonly numbers: NumberPart[];
  /** Booleans, enums and unions: what has a few values and no order. */
  readonly choices: Part[];
  readonly arrays: Part<ArrayShape>[];
  /** Whole arguments. */
  readonly args: Part[];
}

function collect(part: Part, value: unknown, into: Parts): void {
  const { path, shape, name, group } = part;
  const inner = (key: string | number, of: Shape, step: string, called = name): void =>
    collect(
      { path: [...path, key], shape: of, name: called, group: group + step },
      (value as Fields)[key],
      into,
    );
  switch (shape.kind) {
    case 'scalar':
      if (shape.type === 'boolean' || shape.values) into.choices.push(part);
      else into.numbers.push({ ...part, type: shape.type });
      return;
    case 'array':
      into.arrays.push({ ...part, shape });
      for (let i = 0; i < (value as List).length; i++) inner(i, shape.element, '[]');
      return;
    case 'tuple':
      return shape.items.forEach((item, i) => inner(i, item, `[${i}]`));
    case 'union': {
      into.choices.push(part);
      const index = shape.members.findIndex((member) => fits(member, value));
      const member = shape.members[index];
      if (member) collect({ ...part, shape: member, group: `${group}|${index}` }, value, into);
      return;
    }
    case 'record':
      for (const field of shape.fields) {
        if (!isMatrix(shape)) inner(field.name, field.shape, `.${field.name}`, field.name);
        else if (field.name === 'data') {
          // Its sizes must go on agreeing with its length.
          const { length } = (value as Fields).data as List;
          inner('data', { ...(field.shape as ArrayShape), length }, '.data');
        }
      }
  }
}

function collectCall({ entry, args }: Call, at: Path, into: Parts): void {
  entry.parameters.forEach(({ name, shape }, i) => {
    const path = [...at, 'args', i];
    if (takesOutput(entry, i)) return collectCall(args[i] as Call, path, into);
    const part = { path, shape, name, group: `${entry.name}(${i})` };
    if (shape.kind !== 'constant') into.args.push(part);
    collect(part, args[i], into);
  });
}

/** Those of the stretches from `first` up to `end`. */
export function partsOf(trial: Trial, first = 0, end = trial.length): Parts {
  const parts: Parts = { numbers: [], choices: [], arrays: [], args: [] };
  for (let i = first; i < end; i++)
    trial[i].calls.forEach((call, j) => collectCall(call, [i, 'calls', j], parts));
  return parts;
}

export function byGroup<P extends Part>(parts: readonly P[]): Map<string, P[]> {
  const groups = new Map<string, P[]>();
  for (const part of parts) {
    if (!groups.has(part.group)) groups.set(part.group, []);
    groups.get(part.group)?.push(part);
  }
  return groups;
}

/** Copies each array once, however many of its elements change. */
export function withValues(
  trial: Trial,
  parts: readonly Part[],
  values: readonly unknown[],
): Trial {
  let changed = trial;
  let holder: Path = [];
  let copy: Record<string, unknown> = {};
  parts.forEach(({ path }, i) => {
    const key = path[path.length - 1];
    if (path.length === holder.length + 1 && holder.every((step, j) => step === path[j])) {
      copy[key] = values[i];
      return;
    }
    changed = withValue(changed, path, values[i]);
    holder = path.slice(0, -1);
    copy = valueAt(changed, holder) as Record<string, unknown>;
  });
  return changed;
}

/** The values that a boolean or an enum can have, and a union's constants. */
export function optionsOf(shape: Shape): readonly unknown[] {
  if (shape.kind === 'union') return shape.members.flatMap(optionsOf);
  if (shape.kind === 'constant') return [shape.value];
  if (shape.kind !== 'scalar') return [];
  return shape.values ?? (shape.type === 'boolean' ? [false, true] : []);
}

export function nearestLength(shape: ArrayShape, length: number): number {
  const [least, greatest] = lengthLimits(shape);
  return Math.max(least, Math.min(greatest, LONGEST_ARRAY, Math.round(length) || 0));
}

/** A longer array repeats its elements, so an empty one stays as it is. */
export function resized(trial: Trial, { path, shape }: Part<ArrayShape>, length: number): Trial {
  const list = valueAt(trial, path) as List;
  if (list.length === 0) return trial;
  const items = Array.from(
    { length: nearestLength(shape, length) },
    (_, i) => list[i % list.length],
  );
  return withValue(trial, path, listOf(shape.container, items));
}
