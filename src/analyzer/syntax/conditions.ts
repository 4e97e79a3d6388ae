/** Tests, and what each outcome tells of the types of variables. */
import { ts } from '../source/typescript.js';
import { BOOLEAN, FALSE, TRUE, not, read, temporary } from '../../ir/index.js';
import type { Expression, Type } from '../../ir/index.js';
import { isPlain } from '../source/handling.js';
import { bare } from '../source/scopes.js';
import { usesIn } from '../source/uses.js';
import type { Binding, Frame } from '../state/frame.js';
import type { Condition, Narrowings } from '../state/interpreter.js';
import { recovering } from '../state/recovery.js';
import { DIVERGED } from '../state/signals.js';
import { apart, branch, branchOrEnd, narrow, storageOf } from '../values/branching.js';
import { toBoolean } from '../values/conversions.js';

const { SyntaxKind: Kind } = ts;

export function assume(frame: Frame, narrowings: Narrowings): void {
  for (const [binding, type] of narrowings) narrow(frame, binding, type);
}

/**
 * Runs a test, then tries it on each member of each union that `subject` names. That one rule
 * covers typeof, instanceof, in, comparisons with undefined and discriminating fields.
 */
export function narrowingTest(frame: Frame, subject: ts.Node, test: () => Expression): Condition {
  const value = test();
  const whenTrue: [Binding, Type][] = [];
  const whenFalse: [Binding, Type][] = [];
  const named =
    value.kind === 'constant'
      ? []
      : usesIn(subject).variables.map((use) => frame.bindings.get(use.declaration));
  for (const binding of new Set(named)) {
    const type =
      binding && frame.sites.resolve(frame.flow?.get(binding) ?? storageOf(frame, binding));
    if (!binding || type?.kind !== 'union' || !isPlain(subject)) continue;
    const outcomes = type.members.map(
      (member) => apart(frame, () => (narrow(frame, binding, member), test())).value,
    );
    for (const [narrowings, excluded] of [
      [whenTrue, false],
      [whenFalse, true],
    ] as const) {
      const members = type.members.filter(
        (_, i) =>
          outcomes[i] && !(outcomes[i].kind === 'constant' && outcomes[i].value === excluded),
      );
      if (members.length > 0) narrowings.push([binding, frame.sites.unionOf(members)]);
    }
  }
  return { value, whenTrue, whenFalse };
}

function negate({ value, whenTrue, whenFalse }: Condition): Condition {
  return { value: not(value), whenTrue: whenFalse, whenFalse: whenTrue };
}

function compileLogical(frame: Frame, node: ts.BinaryExpression, isAnd: boolean): Condition {
  const left = compileCondition(frame, node.left);
  let right: Condition | undefined;
  const goOn = (): Expression => {
    assume(frame, isAnd ? left.whenTrue : left.whenFalse);
    right = compileCondition(frame, node.right);
    return right.value;
  };
  const value = isAnd
    ? branch(frame, left.value, goOn, () => FALSE)
    : branch(frame, left.value, () => TRUE, goOn);
  const side = isAnd ? 'whenTrue' : 'whenFalse';
  const stillHolds =
    left[side].length === 0 || usesIn(node.right).variables.every((use) => !use.assigns);
  const other = isAnd ? 'whenFalse' : 'whenTrue';
  const decided = left.value.kind === 'constant' ? (right?.[other] ?? []) : [];
  const both = [...(stillHolds ? left[side] : []), ...(right?.[side] ?? [])];
  return isAnd
    ? { value, whenTrue: both, whenFalse: decided }
    : { value, whenTrue: decided, whenFalse: both };
}

export function compileCondition(frame: Frame, given: ts.Expression): Condition {
  const node =
    ts.isParenthesizedExpression(given) && !ts.isAssertionExpression(given.expression)
      ? bare(given)
      : given;
  if (ts.isPrefixUnaryExpression(node) && node.operator === Kind.ExclamationToken)
    return negate(compileCondition(frame, node.operand));
  const operator = ts.isBinaryExpression(node) && node.operatorToken.kind;
  if (operator === Kind.AmpersandAmpersandToken || operator === Kind.BarBarToken) {
    return compileLogical(
      frame,
      node as ts.BinaryExpression,
      operator === Kind.AmpersandAmpersandToken,
    );
  }
  return narrowingTest(frame, node, () => toBoolean(frame, frame.evaluate(node)));
}

/** The two sides of a test, each under what its outcome tells. */
export function sidesOf<T>(
  frame: Frame,
  condition: Condition,
  whenTrue: () => T,
  whenFalse: () => T,
): [Expression, () => T, () => T] {
  return [
    condition.value,
    () => (assume(frame, condition.whenTrue), whenTrue()),
    () => (assume(frame, condition.whenFalse), whenFalse()),
  ];
}

export function choose(
  frame: Frame,
  test: ts.Expression,
  whenTrue: () => Expression,
  whenFalse: () => Expression,
): Expression {
  return branch(frame, ...sidesOf(frame, compileCondition(frame, test), whenTrue, whenFalse));
}

/** A condition with a diagnostic stands for either outcome, so that both sides are still looked at. */
export function testCondition(frame: Frame, node: ts.Expression): Condition {
  let condition: Condition | undefined;
  recovering(frame, node, () => (condition = compileCondition(frame, node)));
  if (frame.flow === undefined) throw DIVERGED;
  return condition ?? { value: read(temporary('unknown', BOOLEAN)), whenTrue: [], whenFalse: [] };
}

export function executeSides(frame: Frame, node: ts.IfStatement, condition: Condition): void {
  const side = (statement?: ts.Statement) => () => statement && frame.execute(statement);
  branchOrEnd(
    frame,
    ...sidesOf(frame, condition, side(node.thenStatement), side(node.elseStatement)),
  );
}
