/** The public functions. Each checks its arguments, and then holds the code that the source has for it. */
import { isChanged, type CEntry, type CParameter } from '../../interface/index.js';
import type { Entry, Variable } from '../../ir/index.js';
import { lengthsOf, openOnStack } from './allocation.js';
import { checkArguments, countOf, type Argument } from './argument-checks.js';
import { borrowed, converted } from './conversions.js';
import { Frame } from './frame.js';
import { writeBody } from './functions.js';
import { refuseMovedState } from './globals.js';
import { defineKeeping } from './moving.js';
import { OK, WORKSPACE, helper } from './runtime.js';
import * as c from './syntax/index.js';
import type { Unit } from './unit.js';
import { withUnreadDiscarded } from './unread.js';

const MEMORY = c.nameOf(c.fixed('workspace'), c.pointerTo(c.VOID));
const MEMORY_SIZE = c.nameOf(c.fixed('workspace_size'), c.SIZE);

function describeArgument({ types }: Unit, parameter: CParameter): Argument {
  const { shape, name, passing, lengthName, typeName } = parameter;
  const held = c.aliased(types.ofShape(shape.kind === 'array' ? shape.element : shape), typeName);
  const type = passing === 'value' ? held : c.pointerTo(isChanged(shape) ? held : c.constant(held));
  const length = lengthName === undefined ? undefined : c.nameOf(c.fixed(lengthName), c.SIZE);
  return { ...parameter, value: c.nameOf(c.fixed(name), type), length };
}

/** Says where the numbers in the checks and calls come from. */
function sizesNote(args: readonly Argument[]): c.Block {
  const sizes = args.flatMap(({ name, shape }) => {
    if (shape.kind !== 'array') return [];
    if (shape.length !== undefined) return [`${name} ${shape.length}`];
    return shape.maxLength === undefined ? [] : [`${name} at most ${shape.maxLength}`];
  });
  return sizes.length > 0 ? [c.comment(`Compiled for these lengths: ${sizes.join(', ')}.`)] : [];
}

function isCell({ type }: Variable): boolean {
  return type.kind === 'record' && type.form === 'cell';
}

/** An argument as the program's own code takes it. */
function valueOf({ types }: Unit, variable: Variable, argument: Argument): c.Expression {
  const { shape, value, passing } = argument;
  if (isCell(variable)) return value;
  if (passing === 'value') return converted(types.of(variable), value);
  if (shape.kind !== 'array') return c.dereferenced(value);
  const [data, length] = [{ ...borrowed(value), pointee: value }, countOf(argument, shape)];
  return { ...c.compound(types.ofShape(shape), [data, length]), parts: { data, length } };
}

export class EntryWriter {
  private readonly args: readonly Argument[];
  private readonly frame: Frame;
  private readonly arena: c.Name;
  private readonly work: c.Block;

  constructor(
    private readonly unit: Unit,
    private readonly entry: Entry,
    private readonly described: CEntry,
  ) {
    const { func, result } = entry;
    this.args = described.parameters.map((parameter) => describeArgument(unit, parameter));
    const frame = (this.frame = new Frame(unit, func, true));
    this.arena = frame.temporary('arena', WORKSPACE);
    frame.workspace = c.addressOf(this.arena);
    if (described.resultType) {
      const type = c.aliased(unit.types.ofShape(result), described.resultType);
      frame.result = c.nameOf(c.fixed('result'), c.pointerTo(type));
    }
    this.work = entry.persists ? this.callAndKeep(entry.persists) : this.holdSource();
  }

  /** Only once every function is written, since any of them may need an argument's length. */
  definition(): c.Definition {
    const { unit, frame, described, args } = this;
    const { workspace, usesState } = described.entry;
    const [state, result] = [usesState ? [unit.state] : [], frame.result ? [frame.result] : []];
    const sizes = workspace?.lengths.map(({ name }) => name) ?? [];
    const wanted = new Set(workspace ? [...sizes, ...unit.inputLengths] : []);
    const { checks, lengths } = checkArguments(
      frame,
      described,
      [...state, ...result],
      args,
      wanted,
    );
    const values = (symbols: readonly string[]): c.Expression[] =>
      symbols.map((symbol) => lengths.get(symbol) ?? c.sizeLiteral(0));
    const given = args.flatMap(({ value, length }) => (length ? [value, length] : [value]));
    const parameters = [...state, ...given, ...result, ...(workspace ? [MEMORY, MEMORY_SIZE] : [])];
    // A linked routine may need a workspace, where the caller of standalone code gives none.
    const opening = workspace
      ? this.openWorkspace(values(sizes), values(unit.inputLengths))
      : openOnStack(frame, this.arena, this.entry.workspace?.constant);
    const { func, persists } = this.entry;
    const vectorises = !persists && unit.vectorising.holders.has(func);
    return {
      kind: 'function',
      id: c.fixed(described.functionName),
      origin: func.origin,
      comment: persists ? undefined : func.doc,
      linkage: vectorises ? c.fixed('SC_VECTORISED_ENTRY') : undefined,
      result: unit.statusType,
      parameters,
      body: withUnreadDiscarded(parameters, [
        ...sizesNote(args),
        ...checks,
        ...(usesState ? refuseMovedState(unit) : []),
        ...opening,
        ...this.work,
      ]),
    };
  }

  private inputs(): [Variable, c.Expression][] {
    const { func, inputs } = this.entry;
    return func.parameters.flatMap((variable): [Variable, c.Expression][] => {
      const argument = this.args.find(({ index }) => index === inputs.get(variable));
      return argument ? [[variable, valueOf(this.unit, variable, argument)]] : [];
    });
  }

  private holdSource(): c.Block {
    const { unit, frame, entry } = this;
    // A store could change the caller's struct, or be taken to, which stops a loop vectorising.
    const copiesStructs =
      entry.parameters.some(({ shape }) => isChanged(shape)) ||
      unit.vectorising.holders.has(entry.func);
    const copies = this.inputs().flatMap(([variable, value]) => {
      const isAssigned = (variable.mutable && value.kind !== 'name') || frame.moved.has(variable);
      if (!isAssigned && !(copiesStructs && c.pointerOf(value))) {
        frame.variables.set(variable, value);
        return [];
      }
      const type = unit.types.of(variable);
      const copy = frame.temporary(`${variable.name}_copy`, isAssigned ? type : c.constant(type));
      frame.variables.set(variable, copy);
      return [c.declared(copy, value)];
    });
    unit.functions.set(entry.func, c.fixed(this.described.functionName));
    return [...copies, ...writeBody(frame, entry.func)];
  }

  /** However the source ends, what the state now leads to must leave the workspace. */
  private callAndKeep(moving: NonNullable<Entry['persists']>): c.Block {
    const { unit, frame } = this;
    const { func } = this.entry;
    const [given, fails] = [this.inputs().map(([, value]) => value), unit.fails(func)];
    const call = unit.call(func, frame.workspace, given, fails ? frame.result : undefined);
    if (!fails) {
      const { result } = frame;
      return [
        result ? c.assigned(c.dereferenced(result), call) : c.evaluated(call),
        c.returned(OK),
      ];
    }
    const status = frame.temporary('status', c.constant(unit.statusType));
    const args = [unit.state, MEMORY, frame.workspace, status];
    return [
      c.declared(status, call),
      c.returned(c.call(defineKeeping(unit, moving), args, status.type)),
    ];
  }

  private openWorkspace(sizes: readonly c.Expression[], lengths: readonly c.Expression[]): c.Block {
    const { frame, arena } = this;
    const macro = c.fixed(this.described.workspaceMacro);
    const needed = sizes.length > 0 ? c.call(macro, sizes, c.SIZE) : c.nameOf(macro, c.SIZE);
    const open = helper('sc_open', frame.workspace, MEMORY, MEMORY_SIZE, needed);
    const steps = [
      c.declared(arena, c.compound(WORKSPACE, [])),
      c.evaluated(helper('SC_TRY', open)),
    ];
    if (lengths.length === 0) return steps;
    const list = frame.temporary('lengths', c.constant(c.arrayType(c.SIZE, lengths.length)));
    return [
      ...steps,
      c.declared(list, c.compound(list.type, lengths)),
      c.assigned(lengthsOf(frame.workspace), list),
    ];
  }
}

export function writeEntries(unit: Unit): c.Definition[] {
  return unit.program.entries
    .map((entry, i) => new EntryWriter(unit, entry, unit.api.entries[i]))
    .map((writer) => writer.definition());
}
