/** Which numbers C can work out in 32-bit integers, given what the passes proved. */
import { LAST_EXACT_FLOAT, NUMERIC_TYPES } from '../../interface/index.js';
import type { ArrayType, Expression, Operation, Operator } from '../../ir/index.js';
import { elementPlace, type Place } from './types.js';

export type IntegerKind = 'int32' | 'uint32';

export interface Limits {
  readonly min: number;
  readonly max: number;
}

export const LIMITS: Record<IntegerKind, Limits> = {
  int32: { min: -(2 ** 31), max: 2 ** 31 - 1 },
  uint32: { min: 0, max: 2 ** 32 - 1 },
};

const ALWAYS: Partial<Record<Operator, IntegerKind>> = {
  '&': 'int32',
  '|': 'int32',
  '^': 'int32',
  '~': 'int32',
  '<<': 'int32',
  '>>': 'int32',
  '>>>': 'uint32',
  imul: 'int32',
  clz32: 'int32',
  fromBoolean: 'int32',
  highWord: 'int32',
  lowWord: 'uint32',
  exponentOf: 'int32',
  floatBits: 'int32',
  floatExponent: 'int32',
};

export const ROUNDINGS: readonly Operator[] = ['floor', 'ceil', 'trunc', 'round'];

function kindOfPlace({ numeric, storage }: Place): IntegerKind | undefined {
  const held = numeric ?? storage ?? 'double';
  if (held === 'int64' || held === 'wide' || NUMERIC_TYPES[held].integers === undefined)
    return undefined;
  return held === 'uint32' ? 'uint32' : 'int32';
}

/** The limits of a number that is proved to be whole. */
export function limitsOf(node: Expression): Limits | undefined {
  if (node.kind === 'constant') {
    const value = node.value as number;
    return Number.isSafeInteger(value) ? { min: value, max: value } : undefined;
  }
  if ('whole' in node && node.whole) return node.whole;
  if (node.kind === 'length') return { min: 0, max: LIMITS.int32.max };
  const kind = storedKind(node);
  return kind && LIMITS[kind];
}

export function fits(node: Expression, kind: IntegerKind): boolean {
  const limits = limitsOf(node);
  return limits !== undefined && limits.min >= LIMITS[kind].min && limits.max <= LIMITS[kind].max;
}

/** For what is an integer in C whatever its operands are. */
function storedKind(node: Expression): IntegerKind | undefined {
  switch (node.kind) {
    case 'variable':
      return kindOfPlace(node.variable);
    case 'field':
      return kindOfPlace(node.field);
    case 'call':
      return kindOfPlace(node.callee.result);
    case 'element':
      return kindOfPlace(elementPlace(node.array.type as ArrayType));
    case 'length':
      return 'int32';
    case 'operation':
      return ALWAYS[node.operator];
    default:
      return undefined;
  }
}

export function isStoredAsInteger(node: Expression): boolean {
  return storedKind(node) !== undefined;
}

/** The C integer type in which all of these can be worked out and compared. */
export function commonKind(nodes: readonly Expression[]): IntegerKind | undefined {
  if (!nodes.every(kindOf)) return undefined;
  return (['int32', 'uint32'] as const).find((kind) => nodes.every((node) => fits(node, kind)));
}

/** The operands of a division whose whole part is wanted, where C's own division gives it. */
export function wholeQuotient(node: Expression): readonly Expression[] | undefined {
  if (node.kind !== 'operation' || node.operator !== '/') return undefined;
  const [dividend, divisor] = node.operands.map(limitsOf);
  const isPlain = dividend && divisor && dividend.min >= 0 && divisor.min > 0;
  // Of larger integers, a rounded quotient can reach the next whole number.
  if (
    isPlain &&
    node.rounding === 'always' &&
    Math.max(dividend.max, divisor.max) >= LAST_EXACT_FLOAT
  )
    return undefined;
  return isPlain && commonKind(node.operands) ? node.operands : undefined;
}

/** An exact product of integers keeps its mark, as it may be no float. */
function isUnrounded({ operator, rounding, whole }: Operation): boolean {
  return (
    rounding === undefined || (rounding === 'fractions' && operator === '*' && whole !== undefined)
  );
}

function kindOfOperation(node: Operation): IntegerKind | undefined {
  const { operator, operands } = node;
  if (!isUnrounded(node)) return undefined;
  if (ROUNDINGS.includes(operator)) {
    const quotient = (operator === 'floor' || operator === 'trunc') && wholeQuotient(operands[0]);
    return quotient ? commonKind(quotient) : kindOf(operands[0]);
  }
  if (operator === '%')
    return (limitsOf(operands[1])?.min ?? 0) > 0 ? commonKind(operands) : undefined;
  const isExact = ['+', '-', '*', 'negate', 'abs', 'min', 'max'].includes(operator);
  return isExact && fits(node, 'int32') && commonKind(operands) === 'int32' ? 'int32' : undefined;
}

const kinds = new WeakMap<Expression, IntegerKind | undefined>();

/** The C integer type that gives a number's value, but for the sign of a zero. */
export function kindOf(node: Expression): IntegerKind | undefined {
  if (node.kind === 'constant')
    return (['int32', 'uint32'] as const).find((kind) => fits(node, kind));
  if (node.kind !== 'operation' && node.kind !== 'conditional') return storedKind(node);
  if (!kinds.has(node)) {
    const derived = (): IntegerKind | undefined =>
      node.kind === 'operation'
        ? kindOfOperation(node)
        : commonKind([node.whenTrue, node.whenFalse]);
    kinds.set(node, storedKind(node) ?? derived());
  }
  return kinds.get(node);
}

export function mayBeNegativeZero(node: Expression): boolean {
  if (node.kind === 'constant') return Object.is(node.value, -0);
  return !storedKind(node) && (('whole' in node ? node.whole?.negativeZero : undefined) ?? true);
}

/** Whether a sum or product of integers is exact as a double, so that it wraps as C's unsigned one does. */
export function wrapsExactly(node: Expression): boolean {
  return (
    node.kind === 'operation' &&
    ['+', '-', '*', 'negate'].includes(node.operator) &&
    node.whole !== undefined &&
    isUnrounded(node) &&
    node.operands.every((operand) => kindOf(operand) !== undefined || wrapsExactly(operand))
  );
}
