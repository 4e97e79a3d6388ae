/** Calls, `new` and optional chains. */
import { isOwnMap } from '../builtins/classes.js';
import { setsKeyInHand } from '../source/keys.js';
import { ts } from '../source/typescript.js';
import { UNDEFINED, type Expression } from '../../ir/index.js';
import { callMethod, getProperty, hasBuiltInMethods } from '../builtins/properties.js';
import { evaluateArguments } from '../calls/arguments.js';
import { callValue } from '../calls/calls.js';
import { construct } from '../classes/construction.js';
import { memberName } from '../classes/members.js';
import { problems } from '../problems.js';
import { isPlain } from '../source/handling.js';
import { isPackaged } from '../source/packages.js';
import { bare, resolveName } from '../source/scopes.js';
import type { Frame } from '../state/frame.js';
import { eachCase } from '../values/branching.js';
import { containerOf, isName } from '../values/kinds.js';
import { callPrelude } from '../values/library.js';
import { inOrder } from '../values/ordering.js';
import { propertyKey, unknownText } from '../values/text.js';
import { fieldUnderConstruction, heldForCheck, readElement } from './access.js';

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
  if (isFound && isOwnMap(frame, receiver) && setsKeyInHand(call))
    return callPrelude(frame, 'collections/map', 'setInLoop', receiver, ...args.values);
  return isFound
    ? callValue(frame, method, args, receiver)
    : callMethod(frame, receiver, name, args);
}

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

function isConsoleCall(callee: ts.Node): boolean {
  const object = isAccess(callee) ? callee.expression : callee;
  return ts.isIdentifier(object) && object.text === 'console' && !resolveName(object);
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
  if (isPackaged(node) && isConsoleCall(callee)) {
    // Nobody can take a warning out of a package, and generated code has nowhere to print.
    for (const argument of node.arguments) if (!isPlain(argument)) frame.evaluate(argument, true);
    return UNDEFINED;
  }
  const isSuper = isAccess(callee) && callee.expression.kind === ts.SyntaxKind.SuperKeyword;
  if (ts.isPropertyAccessExpression(callee) && !isSuper && !fieldUnderConstruction(frame, callee)) {
    return callMember(
      frame,
      node,
      () => heldForCheck(frame, frame.evaluate(callee.expression)),
      () => memberName(frame, callee.name),
    );
  }
  if (ts.isElementAccessExpression(callee)) {
    const steps = [
      () => frame.evaluate(callee.expression),
      () => frame.evaluate(callee.argumentExpression),
    ];
    const find = ([object, key]: readonly Expression[]): Expression =>
      containerOf(frame, object) && key.kind === 'constant' && isName(frame, key)
        ? UNDEFINED
        : heldForCheck(frame, readElement(frame, callee, object, key));
    const args = evaluateArguments(frame, node.arguments, [...steps, find]);
    const [object, key, method] = args.leading;
    const isBuiltIn = method === UNDEFINED && key.kind === 'constant';
    return isBuiltIn
      ? callMethod(frame, object, propertyKey(frame, key), args)
      : callValue(frame, method, args, object);
  }
  const args = evaluateArguments(frame, node.arguments, [() => frame.evaluate(node.expression)]);
  return callValue(frame, args.leading[0], args, isSuper ? frame.self : UNDEFINED);
}

function longestString(node: ts.Node): string {
  let longest = ts.isStringLiteralLike(node) ? node.text : '';
  ts.forEachChild(node, (child) => {
    const text = longestString(child);
    if (text.length > longest.length) longest = text;
  });
  return longest;
}

/** The text in a message that a package makes with a formatter of its own, which is not compiled. */
function sketchOfMessage(frame: Frame, node: ts.NewExpression): string | undefined {
  const [message, other] = node.arguments ?? [];
  const isThrown = ts.isThrowStatement(node.parent) && /Error$/.test(node.expression.getText());
  if (!isThrown || !message || other || frame.evaluation || !isPackaged(node)) return undefined;
  return isPlain(message) ? undefined : longestString(message);
}

export function evaluateNew(frame: Frame, node: ts.NewExpression): Expression {
  const sketch = sketchOfMessage(frame, node);
  if (sketch)
    return construct(frame, frame.evaluate(node.expression), {
      values: [unknownText(frame, sketch)],
    });
  const args = evaluateArguments(frame, node.arguments ?? [], [
    () => frame.evaluate(node.expression),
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
        () => frame.evaluate(link.argumentExpression),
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
  return follow(frame, frame.evaluate(root), links);
}
