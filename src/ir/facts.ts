/** Questions about a function that take in all that it calls. */
import type { Expression, Func, Statement } from './nodes.js';
import { operandsOf, someExpression, someStatement } from './walk.js';

export type Node = Statement | Expression;

export interface Property {
  (func: Func): boolean;
  /** Whether a piece of code has it, itself or through a call. */
  inBlock(block: readonly Statement[]): boolean;
  inExpression(expression: Expression): boolean;
}

/**
 * A property that a function has when any of its nodes passes `test`, or any callee has it, unless it
 * `isExempt`. Answers are cached.
 */
export function anywhere(
  test: (node: Node) => boolean,
  isExempt?: (func: Func) => boolean,
): Property {
  const known = new Map<Func, boolean>();
  const inExpression = (expression: Expression): boolean =>
    someExpression(
      expression,
      (inner) => test(inner) || (inner.kind === 'call' && holds(inner.callee)),
    );
  const inBlock = (block: readonly Statement[]): boolean =>
    someStatement(
      block,
      (statement) => test(statement) || operandsOf(statement).some(inExpression),
    );
  const holds = (func: Func): boolean => {
    const cached = known.get(func);
    if (cached !== undefined) return cached;
    // The functions of a cycle have one answer, to which their calls of each other add nothing.
    const group = func.cycle ?? [func];
    for (const member of group) known.set(member, false);
    const answer = !isExempt?.(func) && group.some(({ body }) => inBlock(body));
    for (const member of group) known.set(member, answer);
    return answer;
  };
  return Object.assign(holds, { inBlock, inExpression });
}

/** Whether code can end with a status. */
export function failing(): Property {
  return anywhere(
    (node) =>
      ['throw', 'rethrow', 'push'].includes(node.kind) ||
      (node.kind === 'allocate' && !node.onStack) ||
      ('checked' in node && node.checked),
  );
}

/** Whether code does more than to work out a value, so that it can be neither moved nor dropped. */
export function acting(): Property {
  const effects = ['store', 'storeElement', 'push', 'shrink', 'allocate', 'throw', 'rethrow'];
  return anywhere((node) => effects.includes(node.kind));
}

export function usingState(): Property {
  return anywhere((node) => node.kind === 'global' && node.global.inState);
}

export function usingWorkspace(): Property {
  return anywhere(
    (node) => node.kind === 'allocate' && !node.onStack,
    ({ scratch }) => scratch !== undefined,
  );
}
