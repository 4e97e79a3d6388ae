/** Reaching into the structs of NAME.h, for the C that calls it: the example, the addon, the verifier. */
import { childShapes, findLength, hasStorage, isEnumeration } from '../../interface/index.js';
import { stepInto } from '../../interface/index.js';
import type { CEntry, CInterface, CParameter, InputLength } from '../../interface/index.js';
import type { RecordShape, Shape, TupleShape, UnionShape } from '../../interface/index.js';

export interface Part {
  readonly index: number;
  readonly shape: Shape;
  /** A C lvalue. */
  readonly value: string;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** `head { lines }`, or nothing for no lines. */
export function block(head: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`${head} {`, ...indent(lines), '}'];
}

export function counterAt(depth: number): string {
  return 'ijk'[depth] ?? `i${depth}`;
}

export function forEach(counter: string, length: string | number, lines: string[]): string[] {
  return block(`for (int32_t ${counter} = 0; ${counter} < ${length}; ${counter}++)`, lines);
}

/** The fields, items or members that have storage. */
export function partsOf(
  api: CInterface,
  shape: RecordShape | TupleShape | UnionShape,
  value: string,
): Part[] {
  const children = childShapes(shape);
  return api
    .membersOf(shape)
    .flatMap((member, index) =>
      member ? [{ index, shape: children[index], value: `${value}.${member}` }] : [],
    );
}

/** The position of the member that a union holds. */
export function kindOf(shape: UnionShape, value: string): string {
  return isEnumeration(shape) ? value : `${value}.kind`;
}

/** The statements for each part; a union's run only for the member that it holds. */
export function eachPart(
  api: CInterface,
  shape: RecordShape | TupleShape | UnionShape,
  value: string,
  statements: (part: Part) => string[],
): string[] {
  return partsOf(api, shape, value).flatMap((part) =>
    shape.kind === 'union'
      ? block(`if (${value}.kind == ${part.index})`, statements(part))
      : statements(part),
  );
}

/** Declares the variables `nameOf(length)`, and sets them to what the workspace's macro takes. */
export function measureLengths(
  api: CInterface,
  { entry, parameters }: CEntry,
  valueOf: (parameter: CParameter) => string,
  nameOf: (length: InputLength) => string,
  lengths: readonly InputLength[] = entry.workspace?.lengths ?? [],
): string[] {
  const measure = (
    shape: Shape,
    value: string,
    parameter: number,
    path: InputLength['path'],
  ): string[] => {
    if (shape.kind === 'scalar' || shape.kind === 'constant' || !hasStorage(shape)) return [];
    if (shape.kind !== 'array') {
      return eachPart(api, shape, value, (part) =>
        measure(part.shape, part.value, parameter, [...path, ...stepInto(shape, part.index)]),
      );
    }
    const found = findLength(lengths, parameter, path);
    const [longest, length] = [found && nameOf(found), `(size_t)${value}.length`];
    const i = counterAt(path.filter((step) => step === null).length);
    const inner = measure(shape.element, `${value}.data[${i}]`, parameter, [...path, null]);
    return [
      ...(longest ? [`if (${length} > ${longest}) ${longest} = ${length};`] : []),
      ...forEach(i, `${value}.length`, inner),
    ];
  };
  return [
    ...lengths.map((length) => `size_t ${nameOf(length)} = 0;`),
    ...parameters.flatMap((p) => measure(p.shape, valueOf(p), p.index, [])),
  ];
}

export function workspaceSize(
  { entry, workspaceMacro }: CEntry,
  nameOf: (length: InputLength) => string,
): string {
  const lengths = entry.workspace?.lengths ?? [];
  return lengths.length === 0
    ? workspaceMacro
    : `${workspaceMacro}(${lengths.map(nameOf).join(', ')})`;
}

/** What to pass for a variable of the parameter's C type, in which an array is a struct. */
export function passed({ passing, lengthName }: CParameter, value: string): string[] {
  if (passing !== 'array') return [passing === 'value' ? value : `&${value}`];
  return lengthName ? [`${value}.data`, `(size_t)${value}.length`] : [`${value}.data`];
}

/** A call whose arguments arrive at run time, in the variables that `valueOf` names. */
export interface CallSite {
  readonly valueOf: (parameter: CParameter) => string;
  /** Statements to run once the arguments are set. `size` is then that of the workspace. */
  readonly measure: readonly string[];
  readonly size: string;
  /** An expression, which fills the variable `result`. */
  readonly call: string;
}

/** `workspace` is a pointer and a size, with a comma between. */
export function callSite(
  api: CInterface,
  cEntry: CEntry,
  state: string,
  workspace: string,
): CallSite {
  const { entry, parameters, resultType, functionName } = cEntry;
  const valueOf = ({ index }: CParameter): string => `argument${index}`;
  const nameOf = (length: InputLength): string =>
    `length${entry.workspace?.lengths.indexOf(length)}`;
  const list = [
    ...(entry.usesState ? [state] : []),
    ...parameters.flatMap((parameter) => passed(parameter, valueOf(parameter))),
    ...(resultType ? ['&result'] : []),
    ...(entry.workspace ? [workspace] : []),
  ];
  return {
    valueOf,
    measure: measureLengths(api, cEntry, valueOf, nameOf),
    size: workspaceSize(cEntry, nameOf),
    call: `${functionName}(${list.join(', ')})`,
  };
}
