/** The public functions. */
import { NamePool, isChanged, type CEntry, type CParameter } from '../../interface/index.js';
import type { Entry, Variable } from '../../ir/index.js';
import { lengthsOf } from './allocation.js';
import { ArgumentChecks, countOf, isNull, type Argument } from './argument-checks.js';
import { defineKeeping } from './moving.js';
import { REGION, STATUS, WORKSPACE, builtInStatus, helper, levelOf } from './runtime.js';
import * as c from './syntax/index.js';
import type { Unit } from './unit.js';

const MEMORY = c.nameOf(c.fixed('workspace'), c.pointerTo(c.VOID));
const MEMORY_SIZE = c.nameOf(c.fixed('workspace_size'), c.SIZE);

function describeArgument({ types }: Unit, parameter: CParameter): Argument {
  const { shape, name, passing, lengthName } = parameter;
  const held = types.ofShape(shape.kind === 'array' ? shape.element : shape);
  const type = passing === 'value' ? held : c.pointerTo(isChanged(shape) ? held : c.constant(held));
  const length = lengthName === undefined ? undefined : c.nameOf(c.fixed(lengthName), c.SIZE);
  return { ...parameter, value: c.nameOf(c.fixed(name), type), length };
}

/** An argument as the program's own code takes it. */
function valueOf({ types }: Unit, variable: Variable, argument: Argument): c.Expression {
  const { shape, value, passing } = argument;
  if (variable.type.kind === 'record' && variable.type.form === 'cell') return value;
  if (shape.kind !== 'array') return passing === 'value' ? value : c.dereferenced(value);
  const data = c.cast(c.pointerTo(types.ofShape(shape.element)), value);
  return c.compound(types.ofShape(shape), [data, countOf(argument, shape)]);
}

interface Inside {
  readonly args: readonly Argument[];
  readonly result?: c.Name;
  readonly workspace: c.Expression;
  readonly names: NamePool;
}

function callInside(unit: Unit, { func, inputs }: Entry, inside: Inside): c.Expression {
  const args = func.parameters.flatMap((variable) => {
    const argument = inside.args.find(({ index }) => index === inputs.get(variable));
    return argument ? [valueOf(unit, variable, argument)] : [];
  });
  return unit.call(func, inside.workspace, args, unit.fails(func) ? inside.result : undefined);
}

function run(unit: Unit, entry: Entry, inside: Inside): c.Block {
  const { result, workspace, names } = inside;
  const call = callInside(unit, entry, inside);
  if (!unit.fails(entry.func)) {
    const done = result ? c.assigned(c.dereferenced(result), call) : c.evaluated(call);
    return [done, c.returned(unit.publicStatus('OK'))];
  }
  if (!entry.persists) return [c.returned(call)];
  const status = c.nameOf({ name: names.claim('status') }, c.constant(STATUS));
  const used = c.compound(REGION, [MEMORY, levelOf(workspace)]);
  const kept = c.call(defineKeeping(unit, entry.persists), [unit.state, used], c.BOOL);
  const hadRoom = c.infix(status, '!=', builtInStatus('WORKSPACE_TOO_SMALL'));
  return [
    c.declared(status, call),
    c.when(c.infix(hadRoom, '&&', kept), [c.returned(status)]),
    c.comment('The state would be left pointing into the workspace.'),
    c.evaluated(c.call(c.fixed(`${unit.api.name}_state_init`), [unit.state], c.VOID)),
    c.returned(unit.publicStatus('WORKSPACE_TOO_SMALL')),
  ];
}

function openWorkspace(
  { inputLengths }: Unit,
  { entry, workspaceMacro }: CEntry,
  arena: c.Name,
  lengths: ReadonlyMap<string, c.Expression>,
): c.Block {
  const values = (symbols: readonly string[]): c.Expression[] =>
    symbols.map((symbol) => lengths.get(symbol) ?? c.int32Literal(0));
  const sizes = values(entry.workspace?.lengths.map(({ name }) => name) ?? []);
  const macro = c.fixed(workspaceMacro);
  const needed = sizes.length > 0 ? c.call(macro, sizes, c.SIZE) : c.nameOf(macro, c.SIZE);
  const workspace = c.addressOf(arena);
  const list = c.compound(c.arrayType(c.constant(c.SIZE)), values(inputLengths));
  return [
    c.declared(arena),
    c.evaluated(helper('SC_TRY', helper('sc_open', workspace, MEMORY, MEMORY_SIZE, needed))),
    ...(inputLengths.length > 0 ? [c.assigned(lengthsOf(workspace), list)] : []),
  ];
}

export function writeEntry(unit: Unit, entry: Entry, described: CEntry): c.Definition {
  const { workspace, usesState } = described.entry;
  const args = described.parameters.map((parameter) => describeArgument(unit, parameter));
  const given = args.flatMap(({ value, length }) => (length ? [value, length] : [value]));
  const names = new NamePool(
    given.map(({ id }) => id.name),
    unit.definitions.names,
  );
  const wanted = workspace
    ? [...workspace.lengths.map(({ name }) => name), ...unit.inputLengths]
    : [];
  const checks = new ArgumentChecks(unit, described, new Set(wanted), names);
  const state = usesState ? [unit.state] : [];
  const results = (described.resultType ? [described.resultType] : []).map((type) =>
    c.nameOf(c.fixed('result'), c.pointerTo(c.named(c.fixed(type)))),
  );
  const pointers = [...state, ...results].map(isNull);
  const checked = [
    ...(pointers.length > 0 ? [checks.refuse(c.joined('||', pointers), 'NULL_POINTER')] : []),
    ...args.flatMap((argument) => checks.ofArgument(argument)),
  ];
  const arena = c.nameOf({ name: names.claim('arena') }, WORKSPACE);
  return {
    kind: 'function',
    id: c.fixed(described.functionName),
    result: unit.statusType,
    parameters: [...state, ...given, ...results, ...(workspace ? [MEMORY, MEMORY_SIZE] : [])],
    body: [
      ...checks.declarations,
      ...checked,
      ...(workspace ? openWorkspace(unit, described, arena, checks.lengthValues) : []),
      ...run(unit, entry, { args, result: results[0], workspace: c.addressOf(arena), names }),
    ],
  };
}
