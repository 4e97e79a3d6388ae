/** Recognises the loops that count through an array, and those that fill one. */
import { constant, lengthOf, operation, read, temporary } from '../build.js';
import type { Node } from '../facts.js';
import type { Expression, Loop, Origin, Statement, Variable } from '../nodes.js';
import type { Operator } from '../operators.js';
import { isSameExpression } from '../ranges/sameness.js';
import { NUMBER, isReference } from '../types.js';
import { eachExpression, eachStatement, rewriteOperands, someStatement } from '../walk.js';

/** How many statements apart an array's making, filling and reading are looked for. */
export const REACH = 32;

/** `for (let counter = start; counter < limit; counter++)`, which is two statements. */
export interface Counted {
  readonly loop: Loop & Statement;
  readonly counter: Variable;
  readonly start: number;
  readonly limit: Expression;
}

export function isRead(node: Expression | undefined, variable: Variable): boolean {
  return node?.kind === 'variable' && node.variable === variable;
}

export function mentions(block: readonly Statement[], variable: Variable): boolean {
  let found = someStatement(block, (one) => 'variable' in one && one.variable === variable);
  eachExpression(block, (node) => (found ||= isRead(node, variable)));
  return found;
}

export function isIncrement(statement: Statement | undefined, variable: Variable): boolean {
  if (statement?.kind !== 'assign' || statement.variable !== variable) return false;
  const { value } = statement;
  if (value.kind !== 'operation' || value.operator !== '+') return false;
  const [from, by] = value.operands;
  return isRead(from, variable) && by.kind === 'constant' && by.value === 1;
}

export function asPosition(node: Expression | undefined): number | undefined {
  const value = node?.kind === 'constant' ? node.value : undefined;
  return typeof value === 'number' && Object.is(value, value >>> 0) ? value : undefined;
}

/** Whether a number is surely whole and not −0, which an array would take for a length of 0. */
export function isCount(node: Expression): boolean {
  if (node.kind === 'length' || asPosition(node) !== undefined) return true;
  return 'whole' in node && node.whole?.negativeZero === false;
}

/** The loop whose counter is declared at `index`. */
export function countedAt(block: readonly Statement[], index: number): Counted | undefined {
  const [first, loop]: (Statement | undefined)[] = [block[index], block[index + 1]];
  if (first?.kind !== 'declare' || loop?.kind !== 'loop') return undefined;
  const { condition, update, body } = loop;
  const [counter, start] = [first.variable, asPosition(first.value)];
  if (start === undefined || condition.kind !== 'operation' || condition.operator !== '<')
    return undefined;
  const counts =
    isRead(condition.operands[0], counter) &&
    update.length === 1 &&
    isIncrement(update[0], counter) &&
    !someStatement(body, (one) => one.kind === 'assign' && one.variable === counter);
  return counts ? { loop, counter, start, limit: condition.operands[1] } : undefined;
}

export function newCounter(name: string, isMutable = true): Variable {
  return { ...temporary(name, NUMBER, isMutable), storage: 'int32' };
}

/** Reads a variable that is known to hold a whole number from 0 to `max`. */
export function upTo(variable: Variable, max: number): Expression {
  return { kind: 'variable', type: NUMBER, variable, whole: { min: 0, max, negativeZero: false } };
}

/** An operation whose result is known to be a whole number from 0 to `max`. */
export function wholeOperation(
  operator: Operator,
  a: Expression,
  b: Expression,
  max: number,
): Expression {
  const whole = { min: 0, max, negativeZero: false };
  return { kind: 'operation', type: NUMBER, operator, operands: [a, b], whole };
}

/** The two statements of a loop whose counter is a 32-bit integer that is never negative. */
export function countingLoop(
  counter: Variable,
  start: Expression,
  limit: Expression,
  body: Statement[],
  origin: Origin,
): Statement[] {
  const max = ('whole' in limit ? limit.whole?.max : undefined) ?? 2 ** 31 - 2;
  const value = wholeOperation('+', upTo(counter, max), constant(1), max);
  const update: Statement[] = [{ kind: 'assign', variable: counter, value, line: origin }];
  const condition = operation('<', upTo(counter, max), limit);
  return [
    { kind: 'declare', variable: counter, value: start, line: origin },
    { kind: 'loop', label: { name: 'loop' }, condition, body, update, origin, line: origin },
  ];
}

/** How often code uses a variable, other than for an array's length. */
export function usesIn(block: readonly Statement[], variable: Variable): number {
  let uses = 0;
  eachExpression(block, (node) => {
    if (isRead(node, variable)) uses++;
    if (node.kind === 'length' && isRead(node.array, variable)) uses--;
  });
  return uses;
}

/** Whether it reads or writes `array[index]`. */
export function isAccess(node: Node, array: Variable, index: Variable): boolean {
  return 'index' in node && isRead(node.array, array) && isRead(node.index, index);
}

/** Puts another expression for each that `replacement` has one for, innermost first. */
export function replaceIn(
  block: readonly Statement[],
  replacement: (node: Expression) => Expression | false | undefined,
): void {
  const visit = (node: Expression): Expression => {
    rewriteOperands(node, visit);
    return replacement(node) || node;
  };
  eachStatement(block, (statement) => rewriteOperands(statement, visit));
}

/** Tells when two lengths in one function are the same, wherever each is worked out. */
export class Lengths {
  private readonly definitions = new Map<Variable, Expression>();

  constructor(body: readonly Statement[]) {
    eachStatement(body, (statement) => {
      if (statement.kind !== 'declare' && statement.kind !== 'allocate') return;
      const given = statement.kind === 'declare' ? statement.value : statement.length;
      const isKept = statement.kind === 'allocate' || given?.type.kind === 'number';
      const value = given && isKept && !statement.variable.mutable && this.settled(given);
      if (value) this.definitions.set(statement.variable, value);
    });
  }

  areSame(a: Expression, b: Expression): boolean {
    const [first, second] = [this.settled(a), this.settled(b)];
    return !!first && !!second && isSameExpression(first, second);
  }

  /** Whether a loop that runs to its end has its last pass at the array's last element. */
  endsWith({ limit }: Counted, array: Variable): boolean {
    return this.areSame(limit, lengthOf(read(array)));
  }

  /** In terms of what never changes; undefined if it has no such form. */
  private settled(node: Expression): Expression | undefined {
    switch (node.kind) {
      case 'constant':
      case 'global':
        return node;
      case 'variable': {
        const { variable } = node;
        if (variable.mutable) return undefined;
        return (variable.type.kind === 'number' && this.definitions.get(variable)) || node;
      }
      case 'field':
        return !isReference(node.object.type) && this.settled(node.object) ? node : undefined;
      case 'length': {
        const { array } = node;
        if (array.type.kind !== 'array' || array.type.resizable) return undefined;
        const given = array.kind === 'variable' && this.definitions.get(array.variable);
        return given || (this.settled(array) && node);
      }
      case 'operation':
        return node.operands.every((operand) => this.settled(operand)) ? node : undefined;
      default:
        return undefined;
    }
  }
}

function surelyStores(block: readonly Statement[], isStore: (one: Statement) => boolean): boolean {
  return block.some(
    (one) =>
      isStore(one) ||
      (one.kind === 'if' && [one.then, one.otherwise].every((side) => surelyStores(side, isStore))),
  );
}

export interface Filling extends Counted {
  /** Where its counter is declared. */
  readonly index: number;
  readonly stores: readonly (Statement & { kind: 'storeElement' })[];
}

/**
 * The loop that is the first after `made` to use the array, if it only stores into it, and has
 * stored every element by the time that anything after it runs.
 */
export function fillingOf(
  block: readonly Statement[],
  made: number,
  array: Variable,
  lengths: Lengths,
): Filling | undefined {
  const following = block.slice(made + 1, made + REACH);
  const index = made + following.findIndex((one) => usesIn([one], array) > 0);
  const counted = index > made && countedAt(block, index);
  if (!counted || counted.start !== 0 || !lengths.endsWith(counted, array)) return undefined;
  const { loop, counter } = counted;
  const isStore = (one: Statement): boolean => isAccess(one, array, counter);
  const stores: Filling['stores'][number][] = [];
  eachStatement(
    loop.body,
    (one) => one.kind === 'storeElement' && isStore(one) && stores.push(one),
  );
  const skips = someStatement(loop.body, (one) => 'label' in one && one.label === loop.label);
  const fills = !skips && surelyStores(loop.body, isStore);
  return fills && usesIn([loop], array) === stores.length
    ? { ...counted, index, stores }
    : undefined;
}
