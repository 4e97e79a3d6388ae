/** Turns the returns of an inlined body into assignments, where `if` and `break` can say them. */
import { conditional } from '../build.js';
import type { Property } from '../facts.js';
import type { Expression, Label, Statement } from '../nodes.js';
import type { Type } from '../types.js';
import { blocksOf, completes, rewriteBlocks, someStatement } from '../walk.js';

/** What takes the place of a `return`. */
export type Deliver = (value: Expression, line: Statement['line']) => Statement[];

/** How deep the early returns of a body may leave its last statements. */
const MOST_NESTING = 2;

export function hasReturn(block: readonly Statement[]): boolean {
  return someStatement(block, ({ kind }) => kind === 'return');
}

/** Whether the only return is the last statement, if there is one at all. */
export function isStraight(block: readonly Statement[]): boolean {
  return !hasReturn(block.at(-1)?.kind === 'return' ? block.slice(0, -1) : block);
}

export function replaceReturns(block: readonly Statement[], deliver: Deliver): Statement[] {
  return block.flatMap((statement) => {
    if (statement.kind === 'return') return deliver(statement.value, statement.line);
    rewriteBlocks(statement, (inner) => replaceReturns(inner, deliver));
    return [statement];
  });
}

/** A search: a loop that returns what it finds, and a constant for when it finds nothing. */
function asSearch(block: readonly Statement[], deliver: Deliver): Statement[] | undefined {
  const [loop, last] = block;
  if (loop.kind !== 'loop' || block.length !== 2 || last.kind !== 'return') return undefined;
  const inner = last.value.kind === 'wrap' ? last.value.value : last.value;
  const needsGoto = someStatement(loop.body, (one) => one.kind === 'loop' && hasReturn([one]));
  if (inner.kind !== 'constant' || needsGoto) return undefined;
  const label: Label = loop.label;
  const leave: Deliver = (value, line) => [...deliver(value, line), { kind: 'break', label, line }];
  const copy = (old: readonly Statement[]): Statement[] =>
    old.map((statement) => {
      const shallow = { ...statement };
      if (blocksOf(statement).length > 0) rewriteBlocks(shallow, copy);
      return shallow;
    });
  return [...deliver(last.value, last.line), ...replaceReturns(copy([loop]), leave)];
}

/** Undefined where that would take a `goto`, or nest too deep. Leaves the block as it is. */
export function withoutReturns(
  block: readonly Statement[],
  deliver: Deliver,
  depth = 0,
): Statement[] | undefined {
  const index = block.findIndex((statement) => hasReturn([statement]));
  if (index < 0) return [...block];
  const [start, first, rest] = [block.slice(0, index), block[index], block.slice(index + 1)];
  if (first.kind === 'return') return [...start, ...deliver(first.value, first.line)];
  if (first.kind !== 'if') {
    const search = asSearch(block.slice(index), deliver);
    if (!search) return undefined;
    // The loop's counter stays next to it.
    const counter = start.at(-1)?.kind === 'declare' ? start.splice(-1) : [];
    return [...start, ...search.slice(0, -1), ...counter, ...search.slice(-1)];
  }
  const sides = [first.then, first.otherwise];
  if (depth >= MOST_NESTING || (rest.length > 0 && sides.every(completes))) return undefined;
  const [then, otherwise] = sides.map((side, i) => {
    const whole = completes(side) ? [...side, ...rest] : side;
    const isElseIf = i === 1 && whole[0]?.kind === 'if' && hasReturn([whole[0]]);
    return withoutReturns(whole, deliver, isElseIf ? depth : depth + 1);
  });
  return then && otherwise && [...start, { ...first, then, otherwise }];
}

/** The one expression that a body comes to, if it only chooses what to return. */
export function asExpression(
  block: readonly Statement[],
  type: Type,
  acts: Property,
): Expression | undefined {
  const index = block.findIndex(({ kind }) => kind !== 'comment');
  const first: Statement | undefined = block[index];
  if (first?.kind === 'return') return acts.inExpression(first.value) ? undefined : first.value;
  if (first?.kind !== 'if' || (type.kind !== 'number' && type.kind !== 'boolean')) return undefined;
  const whenTrue = asExpression(first.then, type, acts);
  const whenFalse =
    whenTrue && asExpression([...first.otherwise, ...block.slice(index + 1)], type, acts);
  return whenFalse && conditional(type, first.condition, whenTrue, whenFalse);
}
