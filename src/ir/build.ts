/** Constructors of expressions, which fold what is constant. */
import { BUILT_IN_FAILURES, type Failure } from '../interface/index.js';
import type { Element, Expression, Statement, Variable } from './nodes.js';
import {
  MEANINGS,
  givesBoolean,
  roundedResult,
  type Operator,
  type Rounding,
} from './operators.js';
import { BOOLEAN, Constant, NUMBER, type Field, type Type } from './types.js';

export function constant(value: Constant['value']): Constant {
  return new Constant(value);
}

export function temporary(name: string, type: Type, mutable = false): Variable {
  return { name, type, mutable, temporary: true };
}

export function read(variable: Variable): Expression {
  return { kind: 'variable', type: variable.type, variable };
}

export function fieldOf(object: Expression, field: Field): Expression {
  if (field.type.kind === 'constant') return field.type;
  return { kind: 'field', type: field.type, object, field };
}

export function lengthOf(array: Expression): Expression {
  return { kind: 'length', type: NUMBER, array };
}

export function operation(
  operator: Operator,
  a: Expression,
  b?: Expression,
  rounding?: Rounding,
): Expression {
  if (a.kind === 'constant' && (b === undefined || b.kind === 'constant')) {
    const [x, y] = [a.value as number, b?.value as number];
    return new Constant(
      rounding ? roundedResult(operator, rounding, x, y) : MEANINGS[operator](x, y),
    );
  }
  const simpler = b === undefined ? undefined : withoutNeutral(operator, a, b);
  if (simpler) return rounding === 'always' ? operation('fround', simpler) : simpler;
  const type = givesBoolean(operator) ? BOOLEAN : NUMBER;
  return { kind: 'operation', type, operator, operands: b ? [a, b] : [a], rounding };
}

export function withSite(node: Expression, site: string | undefined): Expression {
  return node.kind === 'operation' && site !== undefined ? { ...node, site } : node;
}

export function hasVectors(): Expression {
  return { kind: 'operation', type: BOOLEAN, operator: 'hasVectors', operands: [] };
}

export function isAlone(): Expression {
  return { kind: 'operation', type: BOOLEAN, operator: 'isAlone', operands: [] };
}

/** Only identities that hold for −0 and NaN too: x + 0 is not one. */
function withoutNeutral(operator: Operator, a: Expression, b: Expression): Expression | undefined {
  const is = (side: Expression, value: number | boolean): boolean =>
    side.kind === 'constant' && Object.is(side.value, value);
  if (operator === '&&' || operator === '||') {
    const neutral = operator === '&&';
    if (is(a, neutral) || is(b, !neutral)) return b;
    return is(b, neutral) || is(a, !neutral) ? a : undefined;
  }
  if ((operator === '*' || operator === '/') && is(b, 1)) return a;
  if (operator === '-' && is(b, 0)) return a;
  return operator === '*' && is(a, 1) ? b : undefined;
}

export function not(condition: Expression): Expression {
  if (condition.kind === 'operation') {
    const [a, b] = condition.operands;
    if (condition.operator === '!') return a;
    if (condition.operator === '===') return operation('!==', a, b);
    if (condition.operator === '!==') return operation('===', a, b);
  }
  return operation('!', condition);
}

export function conditional(
  type: Type,
  condition: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
): Expression {
  if (condition.kind === 'constant') return condition.value ? whenTrue : whenFalse;
  if (type.kind === 'boolean' && whenFalse.kind === 'constant') {
    return whenFalse.value
      ? operation('||', not(condition), whenTrue)
      : operation('&&', condition, whenTrue);
  }
  if (type.kind === 'boolean' && whenTrue.kind === 'constant') {
    return whenTrue.value
      ? operation('||', condition, whenFalse)
      : operation('&&', not(condition), whenFalse);
  }
  return { kind: 'conditional', type, condition, whenTrue, whenFalse };
}

export function when(
  condition: Expression,
  then: Statement[],
  otherwise: Statement[] = [],
): Statement {
  return { kind: 'if', condition, then, otherwise };
}

export function indexCheck({ array, index }: Pick<Element, 'array' | 'index'>): Statement {
  const isInRange = operation('isIndex', index, lengthOf(array));
  return failUnless(isInRange, BUILT_IN_FAILURES.indexOutOfRange);
}

export function failUnless(condition: Expression, failure: Failure): Statement {
  return when(not(condition), [{ kind: 'throw', failure, values: [] }]);
}
