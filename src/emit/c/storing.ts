/** Putting a value into a variable, a part of an object or the result, also when it comes from a call that can fail. */
import { hasStorage, someStatement } from '../../ir/index.js';
import type { Call, Expression, Statement, Variable } from '../../ir/index.js';
import { assignable, converted } from './conversions.js';
import { attempt } from './failures.js';
import type { Frame } from './frame.js';
import { compact } from './moving.js';
import { OK, levelOf } from './runtime.js';
import * as c from './syntax/index.js';
import { leadsTo } from './unit.js';
import { callOf, objectValue, valueFor, zeroOf, type Located } from './values.js';

export function isFailingCall(frame: Frame, value: Expression | undefined): value is Call {
  return value?.kind === 'call' && frame.unit.fails(value.callee);
}

/** Runs a call for what it does. */
export function evaluate(frame: Frame, value: Expression | undefined): c.Statement[] {
  if (value?.kind !== 'call') return [];
  const { result } = value.callee;
  if (!frame.unit.fails(value.callee)) return [c.evaluated(callOf(frame, value))];
  if (!hasStorage(result.type)) return attempt(frame, callOf(frame, value));
  const name = frame.temporary('ignored', frame.unit.types.of(result));
  return [c.declared(name), ...attempt(frame, callOf(frame, value, c.addressOf(name)))];
}

/** A call that can fail, with its value going to a place. */
function receive(frame: Frame, call: Call, { code, place }: Located): c.Statement[] {
  const { types } = frame.unit;
  const { result } = call.callee;
  if (!hasStorage(result.type)) {
    const value =
      result.type.kind === 'constant' ? valueFor(frame, result.type, place) : zeroOf(types, place);
    return [...evaluate(frame, call), c.assigned(code, value)];
  }
  if (types.areSame(result, place)) return attempt(frame, callOf(frame, call, c.addressOf(code)));
  const name = frame.temporary('returned', types.of(result));
  return [
    c.declared(name, zeroOf(types, result)),
    ...attempt(frame, callOf(frame, call, c.addressOf(name))),
    c.assigned(code, converted(types.of(place), name)),
  ];
}

export function store(frame: Frame, target: Located, value: Expression): c.Statement[] {
  if (isFailingCall(frame, value)) return receive(frame, value, target);
  const code = valueFor(frame, value, target.place);
  return c.isSame(code, target.code) ? [] : [c.assigned(target.code, assignable(code))];
}

/** An argument's array in the program's own type, which is the same in C. */
function isRenaming({ unit, moved }: Frame, variable: Variable, value: Expression): boolean {
  if (value.kind !== 'view' || value.start || value.length || value.array.kind !== 'variable')
    return false;
  const original = value.array.variable;
  return (
    [variable, original].every((one) => !one.mutable && !moved.has(one)) &&
    unit.types.areSame(original, variable)
  );
}

/** Lets a constant that only repeats a variable of its name stand for that. It is at `index` in its block. */
export function takeAsOtherName(
  { unit, moved, variables }: Frame,
  { variable, value }: Statement & { kind: 'declare' },
  block: readonly Statement[],
  index: number,
): boolean {
  const original = value?.kind === 'variable' ? value.variable : undefined;
  const code = original && variables.get(original);
  if (code === undefined || original?.name !== variable.name || variable.mutable) return false;
  const changes = someStatement(
    block.slice(index),
    (one) => one.kind === 'assign' && one.variable === original,
  );
  if (
    changes ||
    moved.has(variable) ||
    moved.has(original) ||
    !unit.types.areSame(variable, original)
  )
    return false;
  variables.set(variable, code);
  return true;
}

export function declare(
  frame: Frame,
  { variable, value }: Statement & { kind: 'declare' },
): c.Statement[] {
  if (!hasStorage(variable.type)) return evaluate(frame, value);
  const { types } = frame.unit;
  const type = types.of(variable);
  if (isFailingCall(frame, value)) {
    const name = frame.bind(variable);
    return [
      c.declared(name, zeroOf(types, variable)),
      ...receive(frame, value, { code: name, place: variable }),
    ];
  }
  if (value && isRenaming(frame, variable, value)) {
    frame.variables.set(variable, objectValue(frame, value));
    return [];
  }
  const first = value ? valueFor(frame, value, variable) : zeroOf(types, variable);
  const isConstant =
    value && !variable.mutable && !frame.moved.has(variable) && type.kind !== 'pointer';
  return [
    c.declared(frame.bind(variable, isConstant ? c.constant(type) : type), assignable(first)),
  ];
}

/** Gives back the workspace above `mark`, but for what the caller can still reach. */
function giveBack(frame: Frame, mark: c.Name): c.Block {
  const { func, result } = frame;
  if (!func?.compaction) return [c.assigned(levelOf(frame.workspace), mark)];
  const outcome = { ...func.result, name: 'outcome', mutable: true, temporary: true };
  if (result) frame.variables.set(outcome, c.dereferenced(result));
  const roots = leadsTo(outcome.type, func.compaction.types) ? [outcome] : [];
  return compact(frame, { ...func.compaction, roots: [...func.compaction.roots, ...roots] }, mark);
}

export function writeReturn(frame: Frame, value: Expression): c.Statement[] {
  const { func, unit, mark, result } = frame;
  const place = func?.result ?? { type: value.type };
  if (!frame.givesStatus) {
    return hasStorage(place.type)
      ? [c.returned(valueFor(frame, value, place))]
      : [...evaluate(frame, value), c.returned()];
  }
  const isTailCall =
    isFailingCall(frame, value) &&
    !mark &&
    !frame.handler &&
    unit.types.areSame(value.callee.result, place);
  if (isTailCall) return [c.returned(callOf(frame, value, result))];
  return [
    ...(result
      ? store(frame, { code: c.dereferenced(result), place }, value)
      : evaluate(frame, value)),
    ...(mark ? giveBack(frame, mark) : []),
    c.returned(OK),
  ];
}
