/** Finds the functions whose loops a C compiler can vectorise, once it inlines what they call. */
import {
  anywhere,
  eachExpression,
  someStatement,
  type Func,
  type Statement,
} from '../../ir/index.js';
import type { Unit } from './unit.js';

/** Expressions in a function with all its calls inlined, beyond which that only wastes code. */
const MOST_INLINED = 4000;

const sizes = new WeakMap<Func, number>();

function inlinedSize(func: Func): number {
  let size = sizes.get(func) ?? 0;
  if (size > 0) return size;
  eachExpression(
    func.body,
    (node) => (size += node.kind === 'call' ? inlinedSize(node.callee) : 1),
  );
  sizes.set(func, size);
  return size;
}

export function vectorisable(unit: Unit): (func: Func) => boolean {
  const loops = anywhere((node) => node.kind === 'loop');
  const calls = anywhere((node) => node.kind === 'call');
  const isStraight = (statement: Statement): boolean =>
    statement.kind === 'loop' &&
    calls.inBlock(statement.body) &&
    !loops.inBlock(statement.body) &&
    !unit.fails.inBlock(statement.body) &&
    !someStatement(statement.body, ({ kind }) => kind === 'break' || kind === 'return');
  return (func) => someStatement(func.body, isStraight) && inlinedSize(func) <= MOST_INLINED;
}
