/** Tests, and what each outcome tells of the types of variables. */
import { ts } from '../source/typescript.js';
import { FALSE, TRUE, not, type Expression, type Type } from '../../ir/index.js';
import { bare } from '../source/scopes.js';
import { isAssignmentOperator, usesIn } from '../source/uses.js';
import type { Binding, Frame } from '../state/frame.js';
import { apart, branch, narrow, storageOf } from '../values/branching.js';
import { toBoolean } from '../values/conversions.js';
import { evaluate } from './expressions.js';

const { SyntaxKind: Kind } = ts;

type Narrowings = readonly (readonly [Binding, Type])[];

export interface Condition {
  readonly value: Expression;
  readonly whenTrue: Narrowings;
  readonly whenFalse: Narrowings;
}

export function assume(frame: Frame, narrowings: Narrowings): void {
  for (const [binding, type] of narrowings) narrow(frame, binding, type);
}

/** Whether evaluating it twice would do no harm. */
export function isPlain(node: ts.Node): boolean {
  if (
    ts.isCallExpression(node) &&
    !/^(Array\.isArray|ArrayBuffer\.isView)$/.test(node.expression.getText())
  )
    return false;
  if (ts.isBinaryExpression(node) && isAssignmentOperator(node.operatorToken.kind)) return false;
  const steps =
    ts.isPostfixUnaryExpression(node) ||
    (ts.isPrefixUnaryExpression(node) &&
      [Kind.PlusPlusToken, Kind.MinusMinusToken].includes(node.operator));
  return !steps && !ts.isNewExpression(node) && !ts.forEachChild(node, (child) => !isPlain(child));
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
  return narrowingTest(frame, node, () => toBoolean(frame, evaluate(frame, node)));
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
