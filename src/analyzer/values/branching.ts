/** Choices between two pieces of code, and between the members of a union. */
import {
  NEVER,
  UNDEFINED,
  conditional,
  isSameType,
  not,
  read,
  temporary,
  when,
} from '../../ir/index.js';
import type { Expression, Statement, Type } from '../../ir/index.js';
import type { Binding, Flow, Frame } from '../state/frame.js';
import { DIVERGED } from '../state/signals.js';
import { coerce, isMember, unwrap } from './coerce.js';
import { stable } from './ordering.js';

export interface Arm {
  readonly block: Statement[];
  /** Both are undefined when control does not reach its end. */
  readonly value: Expression | undefined;
  readonly flow: Flow | undefined;
}

/** Analyses a piece of code into a block of its own, and leaves the frame as it was. */
export function apart(frame: Frame, analyse: () => Expression | void): Arm {
  const { block: outer, flow: before, node, line } = frame;
  const block: Statement[] = (frame.block = []);
  frame.flow = new Map(before);
  try {
    const value = analyse() ?? UNDEFINED;
    return { block, value: frame.flow && value, flow: frame.flow };
  } catch (signal) {
    if (signal !== DIVERGED) throw signal;
    return { block, value: undefined, flow: undefined };
  } finally {
    Object.assign(frame, { block: outer, flow: before, node, line });
  }
}

export function append(frame: Frame, statements: readonly Statement[]): void {
  for (const statement of statements) frame.block.push(statement);
}

export function storageOf(frame: Frame, binding: Binding): Type {
  if (binding.kind === 'variable') return frame.sites.resolve(binding.variable.type);
  return binding.kind === 'value' ? frame.typeOf(binding.value) : NEVER;
}

export function narrow(frame: Frame, binding: Binding, type: Type): void {
  if (isSameType(frame.sites.resolve(type), storageOf(frame, binding))) frame.flow?.delete(binding);
  else frame.flow?.set(binding, type);
}

/** Goes on from where any of several paths may have ended. */
export function mergeFlows(frame: Frame, flows: readonly (Flow | undefined)[]): void {
  const reached = flows.filter((flow) => flow !== undefined);
  frame.flow = reached.length <= 1 ? reached[0] : new Map();
  if (reached.length <= 1) return;
  for (const binding of new Set(reached.flatMap((flow) => [...flow.keys()]))) {
    const types = reached.map((flow) => flow.get(binding) ?? storageOf(frame, binding));
    narrow(
      frame,
      binding,
      types.reduce((a, b) => frame.sites.join(a, b)),
    );
  }
}

/** Gives the value of whichever side runs. When neither ends, `frame.flow` is undefined. */
export function branchOrEnd(
  frame: Frame,
  condition: Expression,
  whenTrue: () => Expression | void,
  whenFalse: () => Expression | void,
): Expression {
  if (condition.kind === 'constant')
    return (condition.value ? whenTrue() : whenFalse()) ?? UNDEFINED;
  const [yes, no] = [apart(frame, whenTrue), apart(frame, whenFalse)];
  mergeFlows(frame, [yes.flow, no.flow]);
  if (yes.value === undefined || no.value === undefined) {
    // The side that ends follows the test, so that its variables stay in scope.
    const [test, leaves, goesOn] =
      yes.value === undefined ? [condition, yes, no] : [not(condition), no, yes];
    if (goesOn.value === undefined) frame.emit(when(condition, yes.block, no.block));
    else {
      frame.emit(when(test, leaves.block));
      append(frame, goesOn.block);
    }
    return goesOn.value ?? UNDEFINED;
  }
  const type = frame.sites.join(yes.value.type, no.value.type);
  const [first, second] = [coerce(frame, yes.value, type), coerce(frame, no.value, type)];
  if (yes.block.length + no.block.length === 0) {
    return type.kind === 'constant' ? type : conditional(type, condition, first, second);
  }
  if (type.kind === 'constant') {
    frame.emit(when(condition, yes.block, no.block));
    return type;
  }
  const variable = temporary('chosen', type, true);
  frame.emit({ kind: 'declare', variable });
  yes.block.push({ kind: 'assign', variable, value: first, line: frame.line });
  no.block.push({ kind: 'assign', variable, value: second, line: frame.line });
  frame.emit(when(condition, yes.block, no.block));
  return read(variable);
}

export function branch(
  frame: Frame,
  condition: Expression,
  whenTrue: () => Expression,
  whenFalse: () => Expression,
): Expression {
  const value = branchOrEnd(frame, condition, whenTrue, whenFalse);
  if (frame.flow === undefined) throw DIVERGED;
  return value;
}

/** Applies an operation to a value that is not a union, or to each member of one that is. */
export function eachCase(
  frame: Frame,
  value: Expression,
  apply: (member: Expression) => Expression,
): Expression {
  if (value.kind === 'constant') return apply(value);
  const type = frame.typeOf(value);
  if (type.kind !== 'union') return apply(type.kind === 'constant' ? type : value);
  if (value.kind === 'wrap') return apply(value.value);
  if (value.kind === 'conditional') {
    // A choice that has just been made between two members needs no union.
    const { condition, whenTrue: yes, whenFalse: no } = value;
    if (yes.kind === 'wrap' && no.kind === 'wrap' && !isSameType(yes.member, no.member)) {
      const side =
        ({ member, value: held }: typeof yes) =>
        () =>
          frame.inCopy(frame.sites.memberKey(member), () => apply(held));
      return branch(frame, condition, side(yes), side(no));
    }
  }
  const union = stable(frame, value);
  const from = (index: number): Expression => {
    const member = type.members[index];
    const run = (): Expression =>
      frame.inCopy(frame.sites.memberKey(member), () => apply(unwrap(union, member)));
    return index === type.members.length - 1
      ? run()
      : branch(frame, isMember(union, member), run, () => from(index + 1));
  };
  return from(0);
}
