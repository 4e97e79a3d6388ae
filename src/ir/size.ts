/** Rough measures of how much machine code something makes. */
import type { Expression, Func, Statement } from './nodes.js';
import { eachExpression, eachStatement, eachSubexpression } from './walk.js';

const WEIGHTS: Partial<Record<Expression['kind'], number>> = {
  call: 4,
  operation: 3,
  field: 0,
  record: 0,
};

function weightOf({ kind }: Expression): number {
  return WEIGHTS[kind] ?? 0.5;
}

export function sizeOfExpression(expression: Expression): number {
  let size = 0;
  eachSubexpression(expression, (node) => (size += weightOf(node)));
  return size;
}

export function sizeOfBlock(block: readonly Statement[]): number {
  let size = 0;
  eachExpression(block, (node) => (size += weightOf(node)));
  return size;
}

/** Expressions in a function with all its calls inlined, beyond which vectorising only wastes code. */
export const MOST_VECTORISED = 6000;

/** Whether a test guards a shortcut for one value, which a vectorised loop leaves out. */
export function needsAlone(test: Expression): boolean {
  if (test.kind !== 'operation') return false;
  return test.operator === 'isAlone' || (test.operator === '&&' && test.operands.some(needsAlone));
}

/**
 * Counts the expressions in a function and in every call that it leads to, but for the shortcuts.
 * Answers are cached.
 */
export function expandedSizes(): (func: Func) => number {
  const sizes = new Map<Func, number>();
  const sizeOf = (func: Func): number => {
    if (func.cycle) return Infinity;
    if (func.scratch !== undefined) return 1;
    let size = sizes.get(func) ?? 0;
    if (size > 0) return size;
    const weigh = (node: Expression): number => (node.kind === 'call' ? sizeOf(node.callee) : 1);
    const leaveOut = (node: Expression): number => (size -= weigh(node));
    eachExpression(func.body, (node) => {
      size += weigh(node);
      if (node.kind === 'conditional' && needsAlone(node.condition))
        for (const part of [node.condition, node.whenTrue]) eachSubexpression(part, leaveOut);
    });
    eachStatement(func.body, (one) => {
      if (one.kind !== 'if' || !needsAlone(one.condition)) return;
      eachSubexpression(one.condition, leaveOut);
      eachExpression(one.then, leaveOut);
    });
    sizes.set(func, size);
    return size;
  };
  return sizeOf;
}
