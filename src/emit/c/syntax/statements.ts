/** Makes statements. */
import { infix, initialiser, int32Literal, isLiteral } from './expressions.js';
import type { Arithmetic, Bitwise, Block, Expression, Infix, Name, Statement } from './tree.js';
import { VOID, categoryOf } from './types.js';
import { isSame } from './walk.js';

export function discarded(operand: Expression): Statement {
  return { kind: 'evaluate', value: { kind: 'cast', type: VOID, operand } };
}

/** A call, with any value that it gives openly discarded. */
export function evaluated(value: Expression): Statement {
  return value.type === VOID ? { kind: 'evaluate', value } : discarded(value);
}

function depthOf(node: Expression): number {
  return 'items' in node ? 1 + Math.max(0, ...node.items.map(({ value }) => depthOf(value))) : 0;
}

/** Whether cppcheck loses its way in an initialiser: one that is deep, or has whole structs among braces or by position. */
function isIntricate(node: Expression): boolean {
  const holdsStruct = (inner: Expression): boolean =>
    'items' in inner
      ? inner.items.some(({ value }) => holdsStruct(value))
      : inner.type.kind === 'named';
  const depth = depthOf(node);
  const isByPosition = 'items' in node && node.items.some(({ member }) => member === undefined);
  return depth > 2 || ((depth === 2 || isByPosition) && holdsStruct(node));
}

/** An intricate value stays a compound literal. */
export function declared(variable: Name, value?: Expression): Statement {
  const staysWhole = value !== undefined && variable.type.kind !== 'array' && isIntricate(value);
  return { kind: 'declare', variable, value: value && (staysWhole ? value : initialiser(value)) };
}

export function stepped(target: Expression, operator: '++' | '--' = '++'): Statement {
  return { kind: 'step', target, operator };
}

function hasShortForm(operator: Infix): operator is Arithmetic | Bitwise {
  return ['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>'].includes(operator);
}

/** `x = x + y` becomes `x += y`, or `x++`. */
export function assigned(target: Expression, value: Expression): Statement {
  if (value.kind !== 'infix' || !hasShortForm(value.operator) || !isSame(value.left, target))
    return { kind: 'assign', target, value };
  const { operator, right } = value;
  const counts = ['name', 'member'].includes(target.kind) && categoryOf(target.type) !== 'floating';
  if (counts && isLiteral(right, 1) && (operator === '+' || operator === '-'))
    return stepped(target, operator === '+' ? '++' : '--');
  return { kind: 'assign', target, operator, value: right };
}

/** A chain of `else if` always ends with an `else`, as MISRA asks. */
export function when(test: Expression, then: Block, otherwise: Block = []): Statement {
  const [next] = otherwise;
  const isOpen = otherwise.length === 1 && next.kind === 'if' && next.otherwise.length === 0;
  const rest = isOpen ? [{ ...next, otherwise: [comment('Nothing to do.')] }] : otherwise;
  return { kind: 'if', test, then, otherwise: rest };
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
