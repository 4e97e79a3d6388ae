/** The public functions: each checks its arguments before anything is read or written. */
import {
  MAX_ARRAY_LENGTH,
  NamePool,
  childShapes,
  findLength,
  hasStorage,
  inputLengths,
  isEnumeration,
  stepInto,
} from '../../interface/index.js';
import type {
  ArrayShape,
  CEntry,
  CInterface,
  CParameter,
  InputLength,
  Shape,
} from '../../interface/index.js';
import type { Entry, Variable } from '../../ir/index.js';
import { atom, dereferenced, indexed, member, type Code } from './code.js';
import { braced, guarded, plain, type Line } from './lines.js';
import { defineKeeping } from './moving.js';
import type { Unit } from './unit.js';

class Checks {
  /** The C expression for each length that something needs. */
  readonly lengthValues = new Map<string, string>();
  readonly declarations: string[] = [];
  private readonly lengths: readonly InputLength[];

  constructor(
    private readonly api: CInterface,
    { entry }: CEntry,
    private readonly wanted: ReadonlySet<string>,
    private readonly names: NamePool,
  ) {
    this.lengths = inputLengths(entry.parameters);
  }

  ofParameter({ shape, name, passing, lengthName, index }: CParameter): Line[] {
    if (shape.kind !== 'array') {
      if (passing === 'value') return this.ofValue(shape, atom(name), index, []);
      return [
        ...this.refuse(`${name} == NULL`, 'NULL_POINTER'),
        ...this.ofValue(shape, dereferenced(atom(name)), index, []),
      ];
    }
    const length = lengthName ?? String(shape.length);
    const symbol = findLength(this.lengths, index, []);
    if (symbol) this.lengthValues.set(symbol.name, length);
    return [
      ...(lengthName
        ? this.refuse(`${length} > ${shape.maxLength ?? MAX_ARRAY_LENGTH}`, 'INVALID_ARGUMENT')
        : []),
      ...(length === '0'
        ? []
        : this.refuse(`${name} == NULL${lengthName ? ` && ${length} > 0` : ''}`, 'NULL_POINTER')),
      ...this.ofElements(shape, atom(name), lengthName ? `(int32_t)${length}` : length, index, []),
    ];
  }

  refuse(test: string, label: string): Line[] {
    return guarded(test, plain(`return sc_fail(${this.api.name}_${label});`));
  }

  private ofElements(
    shape: ArrayShape,
    data: Code,
    length: string,
    parameter: number,
    path: InputLength['path'],
  ): Line[] {
    if (shape.element.kind === 'scalar') return [];
    const i = this.names.claim('i');
    const body = this.ofValue(shape.element, indexed(data, atom(i)), parameter, [...path, null]);
    return body.length > 0 ? braced(`for (int32_t ${i} = 0; ${i} < ${length}; ${i}++)`, body) : [];
  }

  private noteLength(length: string, parameter: number, path: InputLength['path']): Line[] {
    const symbol = findLength(this.lengths, parameter, path)?.name;
    if (symbol === undefined || !this.wanted.has(symbol)) return [];
    let longest = this.lengthValues.get(symbol);
    if (longest === undefined) {
      this.lengthValues.set(symbol, (longest = this.names.claim(symbol)));
      this.declarations.push(`size_t ${longest} = 0;`);
    }
    return guarded(`(size_t)${length} > ${longest}`, plain(`${longest} = (size_t)${length};`));
  }

  private ofValue(shape: Shape, value: Code, parameter: number, path: InputLength['path']): Line[] {
    if (shape.kind === 'scalar' || shape.kind === 'constant') return [];
    if (shape.kind === 'array') {
      const [data, length] = [member(value, 'data'), member(value, 'length').text];
      const isWrong =
        shape.length === undefined
          ? `${length} < 0 || ${length} > ${shape.maxLength ?? MAX_ARRAY_LENGTH}`
          : `${length} != ${shape.length}`;
      return [
        ...this.refuse(isWrong, 'INVALID_ARGUMENT'),
        ...this.refuse(`${data.text} == NULL && ${length} > 0`, 'NULL_POINTER'),
        ...this.noteLength(length, parameter, path),
        ...this.ofElements(shape, data, length, parameter, path),
      ];
    }
    const children = childShapes(shape);
    const parts = this.api
      .membersOf(shape)
      .map((name, i) =>
        name
          ? this.ofValue(children[i], member(value, name), parameter, [
              ...path,
              ...stepInto(shape, i),
            ])
          : [],
      );
    if (shape.kind !== 'union') return parts.flat();
    const kind = (isEnumeration(shape) ? value : member(value, 'kind')).text;
    return [
      ...this.refuse(`${kind} < 0 || ${kind} >= ${children.length}`, 'INVALID_ARGUMENT'),
      ...parts.flatMap((lines, i) =>
        lines.length > 0 ? braced(`if (${kind} == ${i})`, lines) : [],
      ),
    ];
  }
}

function argumentFor(
  api: CInterface,
  variable: Variable,
  { shape, name, passing, lengthName }: CParameter,
): string {
  if (variable.type.kind === 'record' && variable.type.form === 'cell') return name;
  if (shape.kind !== 'array') return passing === 'value' ? name : `*${name}`;
  const length = lengthName ? `(int32_t)${lengthName}` : shape.length;
  return `(${api.typeOf(shape)}){(${api.elementType(shape.element)} *)${name}, ${length}}`;
}

function callInside(unit: Unit, { func, inputs }: Entry, described: CEntry, arena: string): string {
  const args = func.parameters.flatMap((variable) => {
    const parameter = described.parameters.find(({ index }) => index === inputs.get(variable));
    return parameter ? [argumentFor(unit.api, variable, parameter)] : [];
  });
  if (unit.usesWorkspace(func)) args.unshift(`&${arena}`);
  if (unit.usesState(func)) args.unshift('state');
  if (unit.fails(func) && described.resultType) args.push('result');
  return `${unit.functionNames.get(func)}(${args.join(', ')})`;
}

function run(unit: Unit, entry: Entry, described: CEntry, arena: string, names: NamePool): Line[] {
  const { name } = unit.api;
  const call = callInside(unit, entry, described, arena);
  if (!unit.fails(entry.func))
    return plain(`${described.resultType ? '*result = ' : ''}${call};`, `return ${name}_OK;`);
  if (!entry.persists) return plain(`return ${call};`);
  const status = names.claim('status');
  const kept = `${defineKeeping(unit, entry.persists)}(state, (sc_region){workspace, ${arena}.next})`;
  return plain(
    `const sc_status ${status} = ${call};`,
    `if (${status} != SC_WORKSPACE_TOO_SMALL && ${kept}) {\n  return ${status};\n}`,
    '/* The state would be left pointing into the workspace. */',
    `${name}_state_init(state);`,
    `return ${name}_WORKSPACE_TOO_SMALL;`,
  );
}

export function writeEntry(unit: Unit, entry: Entry, described: CEntry): Line[] {
  const { api } = unit;
  const { parameters, resultType, workspaceMacro } = described;
  const { workspace, usesState } = described.entry;
  const names = new NamePool(
    parameters.flatMap(({ name, lengthName }) => [name, lengthName ?? name]),
    unit.definitions.names,
  );
  const sized = workspace?.lengths.map(({ name }) => name) ?? [];
  const checks = new Checks(
    api,
    described,
    new Set(workspace ? [...sized, ...unit.inputLengths] : []),
    names,
  );
  const pointers = [...(usesState ? ['state'] : []), ...(resultType ? ['result'] : [])];
  const body = [
    ...(pointers.length > 0
      ? checks.refuse(pointers.map((name) => `${name} == NULL`).join(' || '), 'NULL_POINTER')
      : []),
    ...parameters
      .filter(({ shape }) => hasStorage(shape))
      .flatMap((parameter) => checks.ofParameter(parameter)),
  ];
  const arena = names.claim('arena');
  if (workspace) {
    const values = (symbols: readonly string[]): string =>
      symbols.map((symbol) => checks.lengthValues.get(symbol) ?? '0').join(', ');
    const needed = sized.length > 0 ? `${workspaceMacro}(${values(sized)})` : workspaceMacro;
    body.push(
      ...plain(
        `sc_workspace ${arena};`,
        `SC_TRY(sc_open(&${arena}, workspace, workspace_size, ${needed}));`,
      ),
    );
    if (unit.inputLengths.length > 0)
      body.push(...plain(`${arena}.lengths = (const size_t[]){${values(unit.inputLengths)}};`));
  }
  return braced(api.prototype(described), [
    ...plain(...checks.declarations),
    ...body,
    ...run(unit, entry, described, arena, names),
  ]);
}
