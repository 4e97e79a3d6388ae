/** `object.name` and `object[key]` as values. */
import { ts } from 'ts-morph';
import { UNDEFINED, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import { idOf } from '../source/positions.js';
import { bare } from '../source/scopes.js';
import { usesIn } from '../source/uses.js';
import type { Binding, Frame } from '../state/frame.js';
import { Retry } from '../state/signals.js';
import { StaticArray, StaticClass, staticOf } from '../state/statics.js';
import { areUnlike, containerOf, isInRange, itemsOf } from '../values/arrays.js';
import { branch } from '../values/branching.js';
import { classProperty, memberName } from '../values/classes.js';
import { toNumber } from '../values/conversions.js';
import { inOrder, repeatable } from '../values/ordering.js';
import { getComputed, getProperty } from '../values/properties.js';
import { mayBeString } from '../values/text.js';
import { valueOf } from '../values/variables.js';
import { evaluate } from './expressions.js';

/** The longest tuple that the library's own loops unroll for, though its items are alike. */
const SHORT_TUPLE = 8;

/** The variable that holds `this.name` while a constructor runs. */
export function fieldUnderConstruction(
  frame: Frame,
  node: ts.PropertyAccessExpression,
): Binding | undefined {
  const isOwn = node.expression.kind === ts.SyntaxKind.ThisKeyword;
  return isOwn ? frame.construction?.fields.get(memberName(frame, node.name)) : undefined;
}

export function evaluatePropertyAccess(
  frame: Frame,
  node: ts.PropertyAccessExpression,
): Expression {
  const field = fieldUnderConstruction(frame, node);
  if (field) return valueOf(frame, field);
  const name = memberName(frame, node.name);
  if (node.expression.kind !== ts.SyntaxKind.SuperKeyword)
    return getProperty(frame, evaluate(frame, node.expression), name);
  const { self = UNDEFINED, home } = frame;
  const parent =
    home?.parent ?? frame.refuse(problems.unsupported('`super` outside a derived class'));
  return (
    classProperty(frame, parent, name, self, staticOf(self, StaticClass) !== undefined) ?? UNDEFINED
  );
}

/** The items of a list that is better taken apart at compile time than kept in memory. */
export function itemsToUnroll(frame: Frame, list: Expression): Expression[] | undefined {
  const length = staticOf(list, StaticArray)?.items.length ?? 0;
  const items =
    containerOf(frame, list) === 'Array' && length <= 256 ? itemsOf(frame, list) : undefined;
  return items && (items.length <= (frame.library ? SHORT_TUPLE : 1) || areUnlike(frame, items))
    ? items
    : undefined;
}

export function unrollKey(frame: Frame, loop: ts.Node): string {
  return `${frame.key}:${idOf(loop)}`;
}

/** Starts again, unrolled, the loop whose counter picks among unlike items. */
function considerUnrolling(frame: Frame, list: Expression, index: ts.Expression): void {
  const used = usesIn(index).variables.map((use) => use.declaration);
  const loop = frame.loops.findLast((candidate) => used.some(({ scope }) => scope === candidate));
  if (!loop || frame.session.unrolled.has(unrollKey(frame, loop)) || !itemsToUnroll(frame, list))
    return;
  frame.session.unrolled.set(unrollKey(frame, loop), true);
  throw new Retry(loop);
}

/** Whether the source is ready for `undefined`, as in `values[i] ?? 0`. */
function expectsUndefined(node: ts.ElementAccessExpression): boolean {
  const user = ts.findAncestor(
    node.parent,
    (around) => !ts.isParenthesizedExpression(around),
  ) as ts.Node;
  if (ts.isBinaryExpression(user))
    return (
      user.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken && bare(user.left) === node
    );
  return (
    ts.isOptionalChain(user) &&
    !ts.isNonNullExpression(user) &&
    user.questionDotToken !== undefined &&
    bare(user.expression) === node
  );
}

export function readElement(
  frame: Frame,
  node: ts.ElementAccessExpression,
  object: Expression,
  key: Expression,
): Expression {
  if (key.kind !== 'constant') considerUnrolling(frame, object, node.argumentExpression);
  const isTupleOfLibrary =
    frame.library &&
    key.kind === 'constant' &&
    containerOf(frame, object) === 'Array' &&
    frame.typeOf(object).kind !== 'array';
  if (
    !(isTupleOfLibrary || expectsUndefined(node)) ||
    !containerOf(frame, object) ||
    mayBeString(frame, key)
  )
    return getComputed(frame, object, key);
  const [array, index] = [
    repeatable(frame, object),
    repeatable(frame, toNumber(frame, key), 'index'),
  ];
  return branch(
    frame,
    isInRange(frame, array, index),
    () => getComputed(frame, array, index),
    () => UNDEFINED,
  );
}

export function evaluateElementAccess(frame: Frame, node: ts.ElementAccessExpression): Expression {
  const [object, key] = inOrder(frame, [
    () => evaluate(frame, node.expression),
    () => evaluate(frame, node.argumentExpression),
  ]);
  return readElement(frame, node, object, key);
}
