/** Makes statements. */
import { infix, initialiser, int32Literal, isLiteral } from './expressions.js';
import type { Arithmetic, Block, Expression, Infix, Name, Statement } from './tree.js';
import { VOID } from './types.js';
import { isSame } from './walk.js';

export function evaluated(value: Expression): Statement {
  return { kind: 'evaluate', value };
}

export function discarded(operand: Expression): Statement {
  return evaluated({ kind: 'cast', type: VOID, operand });
}

export function declared(variable: Name, value?: Expression): Statement {
  return { kind: 'declare', variable, value: value && initialiser(value) };
}

export function stepped(target: Expression, operator: '++' | '--' = '++'): Statement {
  return { kind: 'step', target, operator };
}

function hasShortForm(operator: Infix): operator is Arithmetic {
  return ['+', '-', '*', '/'].includes(operator);
}

/** `x = x + y` becomes `x += y`, or `x++`. */
export function assigned(target: Expression, value: Expression): Statement {
  if (value.kind !== 'infix' || !hasShortForm(value.operator) || !isSame(value.left, target))
    return { kind: 'assign', target, value };
  const { operator, right } = value;
  const counts = target.kind === 'name' && right.kind === 'literal' && right.text === '1';
  if (counts && isLiteral(right, 1) && (operator === '+' || operator === '-'))
    return stepped(target, operator === '+' ? '++' : '--');
  return { kind: 'assign', target, operator, value: right };
}

export function when(test: Expression, then: Block, otherwise: Block = []): Statement {
  return { kind: 'if', test, then, otherwise };
}

export function countedLoop(counter: Name, end: Expression, body: Block): Statement {
  const start = declared(counter, int32Literal(0));
  return { kind: 'loop', start, test: infix(counter, '<', end), steps: [stepped(counter)], body };
}

export function block(body: Block): Statement {
  return { kind: 'block', body };
}

export function returned(value?: Expression): Statement {
  return { kind: 'return', value };
}

export function comment(text: string): Statement {
  return { kind: 'comment', text };
}
