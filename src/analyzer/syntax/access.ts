/** `object.name` and `object[key]` as values. */
import { ts } from '../source/typescript.js';
import { BUILT_IN_FAILURES } from '../../interface/index.js';
import { UNDEFINED, checkedObjectIn, isSameType, type Expression } from '../../ir/index.js';
import { getComputed, getProperty } from '../builtins/properties.js';
import { isUnfinished } from '../classes/fields.js';
import { findMember, findStatic, memberName, readMember } from '../classes/members.js';
import { problems } from '../problems.js';
import { isVisitedProperty } from '../source/for-in.js';
import { isInJavaScript } from '../source/formats.js';
import { idOf } from '../source/positions.js';
import { readinessOf, type Readiness } from '../source/readiness.js';
import { isCompared, isInFunctionWith, readsAhead } from '../source/sparse.js';
import { usesIn } from '../source/uses.js';
import type { Binding, Frame } from '../state/frame.js';
import { Retry } from '../state/signals.js';
import { StaticArray, StaticClass, staticOf } from '../state/statics.js';
import { isInRange, loadElement } from '../values/arrays.js';
import { branch, eachCase } from '../values/branching.js';
import { toNumber } from '../values/conversions.js';
import { failWith } from '../values/failures.js';
import { containerOf, isName, natureOf } from '../values/kinds.js';
import { inOrder, nameFor, repeatable, save, stable } from '../values/ordering.js';
import { mayLack } from '../values/records.js';
import { areUnlike, itemsOf } from '../values/tuples.js';
import { valueOf } from '../values/variables.js';

/** The longest tuple that the library's own loops unroll for, though its items are alike. */
const SHORT_TUPLE = 16;

/** The variable that holds `this.name` while a constructor runs. */
export function fieldUnderConstruction(
  frame: Frame,
  node: ts.PropertyAccessExpression,
): Binding | undefined {
  return isUnfinished(frame, node.expression)
    ? frame.construction?.fields.get(memberName(frame, node.name))
    : undefined;
}

/** An element in a variable keeps the check of its index, even if nothing then reads it. */
export function heldForCheck(frame: Frame, object: Expression): Expression {
  const isChecked = !frame.library && object.type.kind === 'record' && checkedObjectIn(object);
  return isChecked ? save(frame, object, nameFor(object)) : object;
}

/** A member that the object's type alone gave has not read the object. */
function memberOf(frame: Frame, object: Expression, member: Expression): Expression {
  if (member.kind === 'constant') heldForCheck(frame, object);
  return member;
}

export function evaluatePropertyAccess(
  frame: Frame,
  node: ts.PropertyAccessExpression,
): Expression {
  const field = fieldUnderConstruction(frame, node);
  if (field) return valueOf(frame, field);
  const name = memberName(frame, node.name);
  if (node.expression.kind !== ts.SyntaxKind.SuperKeyword) {
    const object = frame.evaluate(node.expression);
    return memberOf(frame, object, getProperty(frame, object, name));
  }
  const { self = UNDEFINED, home } = frame;
  const base =
    home?.statics.inherits ?? frame.refuse(problems.unsupported('`super` outside a derived class'));
  const member = staticOf(self, StaticClass)
    ? findStatic(frame, base, name)
    : home?.parent && findMember(frame, home.parent, name);
  return readMember(frame, member, self) ?? UNDEFINED;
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

function isCounter({ incrementor }: ts.ForStatement, declared: ts.Node): boolean {
  const uses = incrementor ? usesIn(incrementor).variables : [];
  return uses.some((use) => use.assigns && use.declaration.node === declared);
}

/** Starts again, unrolled, the loop whose counter picks among unlike items. */
function considerUnrolling(frame: Frame, list: Expression, index: ts.Expression): void {
  const used = usesIn(index).variables.map((use) => use.declaration);
  const counts = (loop: ts.ForStatement): boolean =>
    used.some(
      ({ scope, kind, node }) => scope === loop || (kind === 'var' && isCounter(loop, node)),
    );
  const loop = frame.loops.findLast(counts);
  if (!loop || frame.session.unrolled.has(unrollKey(frame, loop)) || !itemsToUnroll(frame, list))
    return;
  frame.session.unrolled.set(unrollKey(frame, loop), true);
  throw new Retry(loop);
}

/** Leaves to the next round a callback whose index, which its caller knows, picks among unlike items. */
function considerConstants(frame: Frame, list: Expression, index: Expression): void {
  const isLost = index.kind === 'variable' && frame.lostConstants.has(index.variable);
  const items = isLost && itemsToUnroll(frame, list);
  if (!items || !areUnlike(frame, items)) return;
  frame.session.needConstants.add(frame.code);
  frame.sites.changed = true;
  frame.refuse(problems.notConstant('the index of one of several unlike items'));
}

function asksForDefault({ parent }: ts.Node): boolean {
  return ts.isBinaryExpression(parent)
    ? parent.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken
    : ts.isOptionalChain(parent);
}

/** An element of an array, or what its source is ready for when the index is out of range. */
export function elementFor(
  frame: Frame,
  readiness: Readiness,
  list: Expression,
  position: Expression,
): Expression {
  if (readiness === 'computes') return loadElement(frame, list, position);
  const [array, index] = [repeatable(frame, list), repeatable(frame, position, 'index')];
  const missing = (): Expression =>
    readiness === 'tests' ? UNDEFINED : failWith(frame, BUILT_IN_FAILURES.indexOutOfRange);
  const present = (): Expression =>
    loadElement(frame, array, index, readiness === 'tests' ? 'undefined' : 'fail');
  return branch(frame, isInRange(frame, array, index), present, missing);
}

/** One that a loop is visiting is there, so its copy is not taken for one that may be undefined. */
function namedProperty(
  frame: Frame,
  node: ts.ElementAccessExpression,
  object: Expression,
  key: Expression,
): Expression {
  const value = getComputed(frame, object, key);
  const nature = natureOf(frame, object);
  const isPlain = nature?.form === 'object' && !nature.class && key.kind === 'constant';
  if (!isPlain || !isVisitedProperty(node) || !mayLack(frame, object, String(key.value)))
    return value;
  return eachCase(frame, value, (member) =>
    isSameType(member.type, UNDEFINED)
      ? failWith(frame, BUILT_IN_FAILURES.indexOutOfRange)
      : member,
  );
}

export function readElement(
  frame: Frame,
  node: ts.ElementAccessExpression,
  object: Expression,
  key: Expression,
): Expression {
  if (key.kind !== 'constant') {
    considerUnrolling(frame, object, node.argumentExpression);
    considerConstants(frame, object, key);
  }
  if (isName(frame, key)) return namedProperty(frame, node, object, key);
  const index = frame.typeOf(object).kind === 'union' ? stable(frame, key, 'index') : key;
  return eachCase(frame, object, (list) => {
    if (!containerOf(frame, list)) return getComputed(frame, list, index);
    // The library takes optional arguments from tuples, and otherwise keeps within its arrays.
    const isTuple = containerOf(frame, list) === 'Array' && frame.typeOf(list).kind !== 'array';
    const own = readinessOf(node);
    const ofLibrary =
      isTuple && index.kind === 'constant'
        ? 'tests'
        : own === 'tests' && asksForDefault(node)
          ? own
          : 'computes';
    const isExact =
      (frame.isSettingUp && isInJavaScript(node)) ||
      isCompared(node) ||
      readsAhead(node) ||
      isInFunctionWith(node, frame.session.strays);
    return elementFor(
      frame,
      frame.library ? ofLibrary : isExact ? 'tests' : own,
      list,
      toNumber(frame, index),
    );
  });
}

export function evaluateElementAccess(frame: Frame, node: ts.ElementAccessExpression): Expression {
  const [object, key] = inOrder(frame, [
    () => frame.evaluate(node.expression),
    () => frame.evaluate(node.argumentExpression),
  ]);
  return memberOf(frame, object, readElement(frame, node, object, key));
}
