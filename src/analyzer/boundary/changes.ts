/**
 * What a program does to the arrays of an argument. Their types do not tell: a type is shared with
 * every array that can meet them in one variable, and those may be changed freely.
 */
import { childShapes, type Shape } from '../../interface/index.js';
import {
  eachExpression,
  eachStatement,
  isSameExpression,
  reachableFunctions,
} from '../../ir/index.js';
import type { Expression, Func, Statement, Type } from '../../ir/index.js';
import { problems } from '../problems.js';
import type { Frame } from '../state/frame.js';
import { copyFacts, importedTypes } from './shapes.js';

interface Changes {
  /** The types of those that are stored into, and of those that are pushed to or shortened. */
  readonly written: Set<Type>;
  readonly resized: Set<Type>;
}

function isAtEnd({ array, index }: Statement & { kind: 'storeElement' }): boolean {
  return index.kind === 'length' && isSameExpression(index.array, array);
}

/** Follows `argument` from `entry` into every variable, field, element and result that it can reach. */
function changesTo({ sites }: Frame, entry: Func, argument: Expression): Changes {
  /** Slots, and array types for their elements. */
  const holders = new Set<object>(argument.kind === 'variable' ? [argument.variable] : []);
  for (const site of sites.within(argument.type))
    for (const slot of site.kind === 'array' ? [site] : site.fields.values()) holders.add(slot);

  const mayBeIt = (node: Expression): boolean => {
    if (node.type.kind !== 'array' && node.type.kind !== 'union') return false;
    if (node.kind === 'variable') return holders.has(node.variable);
    if (node.kind === 'field') return holders.has(node.field);
    if (node.kind === 'element') return holders.has(node.array.type);
    if (node.kind === 'call') return holders.has(node.callee.result);
    if (node.kind === 'conditional') return mayBeIt(node.whenTrue) || mayBeIt(node.whenFalse);
    if (node.kind === 'view') return mayBeIt(node.array);
    return (node.kind === 'wrap' || node.kind === 'unwrap') && mayBeIt(node.value);
  };
  const flows = (value: Expression | undefined, slot: object | undefined): void => {
    if (value && slot && mayBeIt(value)) holders.add(slot);
  };
  const fill = (type: Type, values: ReadonlyMap<string, Expression>): void => {
    if (type.kind === 'record')
      for (const [name, value] of values) flows(value, type.fields.get(name));
  };

  const changes: Changes = { written: new Set(), resized: new Set() };
  const follow = (func: Func, node: Statement): void => {
    if (node.kind === 'declare' || node.kind === 'assign') flows(node.value, node.variable);
    else if (node.kind === 'return') flows(node.value, func.result);
    else if (node.kind === 'store') flows(node.value, node.field);
    else if (node.kind === 'allocate') fill(node.variable.type, node.fields);
    if (!('array' in node)) return;
    if (node.kind !== 'shrink') flows(node.value, node.array.type);
    // The entry point's own stores only make its copy.
    if (func === entry || !mayBeIt(node.array)) return;
    const isStore = node.kind === 'storeElement' && !isAtEnd(node);
    changes[isStore ? 'written' : 'resized'].add(node.array.type);
  };
  const functions = reachableFunctions([entry]).reverse();
  for (let size = -1; size !== holders.size;) {
    size = holders.size;
    for (const func of functions) {
      eachStatement(func.body, (statement) => follow(func, statement));
      eachExpression(func.body, (node) => {
        if (node.kind === 'record') fill(node.type, node.fields);
        if (node.kind === 'call')
          node.args.forEach((arg, i) => flows(arg, node.callee.parameters[i]));
      });
    }
  }
  return changes;
}

function partsOf(shape: Shape): Shape[] {
  return [shape, ...childShapes(shape).flatMap(partsOf)];
}

/** Refuses a change to the length of an argument, once `entry` has been analysed. */
export function checkResizing(frame: Frame, entry: Func, shape: Shape, argument: Expression): void {
  const { sites } = frame;
  const copied = partsOf(shape).filter((part) => copyFacts.has(part));
  if (copied.length === 0 || sites.changed) return;
  const { written, resized } = changesTo(frame, entry, argument);
  for (const part of copied) {
    const [facts, imported] = [copyFacts.get(part), importedTypes.get(part)];
    const type = imported && sites.resolve(imported);
    if (type && resized.has(type))
      frame.refuse(
        problems.changedArgument('the length of an array that is an argument cannot change'),
      );
    if (facts && type && written.has(type)) sites.set(facts, 'written', true);
  }
}
