/** Calls, `new`, their arguments, and optional chains. */
import { ts } from '../source/typescript.js';
import { UNDEFINED, constant, isMutable, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import { bare } from '../source/scopes.js';
import type { Frame } from '../state/frame.js';
import { isSite } from '../state/sites.js';
import { StaticArray, staticOf, type Arguments } from '../state/statics.js';
import { containerOf, itemsOf, makeTuple } from '../values/arrays.js';
import { eachCase } from '../values/branching.js';
import { callPrelude, callValue } from '../values/calls.js';
import { construct, memberName } from '../values/classes.js';
import { describe, isPrimitive } from '../values/conversions.js';
import { inOrder } from '../values/ordering.js';
import { callMethod, getProperty, hasBuiltInMethods } from '../values/properties.js';
import { constantString } from '../values/text.js';
import { fieldUnderConstruction, readElement } from './access.js';
import { isPlain } from './conditions.js';
import { evaluate } from './expressions.js';

export interface EvaluatedArguments extends Arguments {
  /** The values of the steps that came before the arguments. */
  readonly leading: readonly Expression[];
  /** Whether `rest` is a new plain array that nothing else refers to. */
  readonly restIsNew: boolean;
}

/** A longer constant list is spread by a loop. */
const LONGEST_SPREAD = 64;

function joined(frame: Frame, first: Expression, second: Expression, copy: string): Expression {
  return frame.inCopy(copy, () =>
    callPrelude(frame, 'construction', 'joined', first, second, constant(0)),
  );
}

/** `mayChange`: a later argument could change the array before its elements are taken. */
function evaluateSpread(frame: Frame, node: ts.SpreadElement, mayChange: boolean): Expression {
  const value = evaluate(frame, node.expression);
  if (isPrimitive(value) && typeof value.value === 'string')
    return makeTuple(frame, [...value.value].map(constant), ` ${node.pos}`);
  const type = frame.sites.asMember(frame.typeOf(value));
  if (type.kind !== 'union' && !containerOf(frame, value))
    frame.refuse(problems.badOperand('spreading', describe(frame, value)), node);
  const needsCopy =
    type.kind === 'union' || (mayChange && (frame.evaluation || (isSite(type) && isMutable(type))));
  return needsCopy
    ? joined(frame, makeTuple(frame, [], ' none'), value, `copy ${node.pos}`)
    : value;
}

export function evaluateArguments(
  frame: Frame,
  nodes: readonly ts.Expression[],
  before: readonly ((earlier: readonly Expression[]) => Expression)[] = [],
): EvaluatedArguments {
  const steps = nodes.map(
    (node, i) => () =>
      ts.isSpreadElement(node)
        ? evaluateSpread(frame, node, !nodes.slice(i + 1).every(isPlain))
        : evaluate(frame, node),
  );
  const all = inOrder(frame, [...before, ...steps]);
  const values: Expression[] = [];
  const lists: (Expression | Expression[])[] = [];
  nodes.forEach((node, i) => {
    const value = all[before.length + i];
    const isShort =
      frame.evaluation || (staticOf(value, StaticArray)?.items.length ?? 0) <= LONGEST_SPREAD;
    const items = ts.isSpreadElement(node) ? isShort && itemsOf(frame, value) : [value];
    const last = lists.at(-1) ?? values;
    if (items && Array.isArray(last)) for (const item of items) last.push(item);
    else lists.push(items || value);
  });
  const arrays = lists.map((list, i) =>
    Array.isArray(list) ? makeTuple(frame, list, ` part ${i}`) : list,
  );
  const rest =
    arrays.length > 0
      ? arrays.reduce((first, second, i) => joined(frame, first, second, `join ${i}`))
      : undefined;
  return { leading: all.slice(0, before.length), values, rest, restIsNew: arrays.length > 1 };
}

function callMember(
  frame: Frame,
  call: ts.CallExpression,
  object: () => Expression,
  nameOf: () => string,
): Expression {
  let name = '';
  let isFound = false;
  // The method is read before the arguments run, where that is one known thing.
  const findMethod = ([receiver]: readonly Expression[]): Expression => {
    name = nameOf();
    isFound = frame.typeOf(receiver).kind !== 'union' && !hasBuiltInMethods(frame, receiver);
    return isFound ? getProperty(frame, receiver, name) : UNDEFINED;
  };
  const args = evaluateArguments(frame, call.arguments, [object, findMethod]);
  const [receiver, method] = args.leading;
  return isFound
    ? callValue(frame, method, args, receiver)
    : callMethod(frame, receiver, name, args);
}

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function evaluateCall(frame: Frame, node: ts.CallExpression): Expression {
  const callee = bare(node.expression);
  if (callee.kind === ts.SyntaxKind.SuperKeyword)
    frame.refuse(
      problems.unsupported(
        '`super(…)` inside another statement',
        'Call it at the top level of the constructor.',
      ),
    );
  if (callee.kind === ts.SyntaxKind.ImportKeyword) frame.refuse(problems.async());
  const isSuper = isAccess(callee) && callee.expression.kind === ts.SyntaxKind.SuperKeyword;
  if (ts.isPropertyAccessExpression(callee) && !isSuper && !fieldUnderConstruction(frame, callee)) {
    return callMember(
      frame,
      node,
      () => evaluate(frame, callee.expression),
      () => memberName(frame, callee.name),
    );
  }
  if (ts.isElementAccessExpression(callee)) {
    const steps = [
      () => evaluate(frame, callee.expression),
      () => evaluate(frame, callee.argumentExpression),
    ];
    const find = ([object, key]: readonly Expression[]): Expression =>
      containerOf(frame, object) && key.kind === 'constant' && typeof key.value === 'string'
        ? UNDEFINED
        : readElement(frame, callee, object, key);
    const args = evaluateArguments(frame, node.arguments, [...steps, find]);
    const [object, key, method] = args.leading;
    const isBuiltIn = method === UNDEFINED && key.kind === 'constant';
    return isBuiltIn
      ? callMethod(frame, object, constantString(frame, key, 'the name of a method'), args)
      : callValue(frame, method, args, object);
  }
  const args = evaluateArguments(frame, node.arguments, [() => evaluate(frame, node.expression)]);
  return callValue(frame, args.leading[0], args, isSuper ? frame.self : UNDEFINED);
}

export function evaluateNew(frame: Frame, node: ts.NewExpression): Expression {
  const args = evaluateArguments(frame, node.arguments ?? [], [
    () => evaluate(frame, node.expression),
  ]);
  return construct(frame, args.leading[0], args);
}

type Link = Access | ts.CallExpression;

/** Applies links of a chain to a value. `self` is the object that the value was read from. */
function follow(
  frame: Frame,
  value: Expression,
  [link, ...later]: readonly Link[],
  self?: Expression,
): Expression {
  if (link === undefined) return value;
  const apply = (object: Expression): Expression => {
    const [next, ...afterNext] = later;
    frame.node = link;
    if (ts.isCallExpression(link)) {
      const args = evaluateArguments(frame, link.arguments, [
        () => object,
        () => self ?? UNDEFINED,
      ]);
      return follow(frame, callValue(frame, args.leading[0], args, args.leading[1]), later);
    }
    if (ts.isElementAccessExpression(link)) {
      const [array, key] = inOrder(frame, [
        () => object,
        () => evaluate(frame, link.argumentExpression),
      ]);
      return follow(frame, readElement(frame, link, array, key), later, array);
    }
    const name = memberName(frame, link.name);
    if (!next || !ts.isCallExpression(next) || next.questionDotToken)
      return follow(frame, getProperty(frame, object, name), later, object);
    frame.node = next;
    return follow(
      frame,
      callMember(
        frame,
        next,
        () => object,
        () => name,
      ),
      afterNext,
    );
  };
  if (!link.questionDotToken) return apply(value);
  return eachCase(frame, value, (member) =>
    member.kind === 'constant' && member.value == null ? UNDEFINED : apply(member),
  );
}

export function evaluateOptionalChain(frame: Frame, last: ts.Expression): Expression {
  const links: Link[] = [];
  let root = last;
  while (ts.isOptionalChain(root)) {
    if (!ts.isNonNullExpression(root)) links.unshift(root);
    root = root.expression;
  }
  // In `object.method?.()` the call needs the object too.
  if (
    ts.isCallExpression(links[0]) &&
    isAccess(root) &&
    root.expression.kind !== ts.SyntaxKind.SuperKeyword &&
    !frame.construction
  ) {
    links.unshift(root);
    root = root.expression;
  }
  return follow(frame, evaluate(frame, root), links);
}
