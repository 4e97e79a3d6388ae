/** Numbers, as a double or a float, as a proved integer, or as the 32 bits that a bit operator sees. */
import { NUMERIC_TYPES } from '../../interface/index.js';
import type { Expression, Operation, Operator } from '../../ir/index.js';
import { condition } from './conditions.js';
import { converted } from './conversions.js';
import type { Frame } from './frame.js';
import {
  ROUNDINGS,
  fits,
  kindOf,
  limitsOf,
  mayBeNegativeZero,
  wholeQuotient,
  wrapsExactly,
} from './integers.js';
import type { IntegerKind } from './integers.js';
import { spelt } from './names/constants.js';
import { WIDE, helper, realLiteral, type Helper } from './runtime.js';
import * as c from './syntax/index.js';
import { SCALARS, type Place } from './types.js';
import { load } from './values.js';
import { asWide, isWide, wideOperation } from './wide.js';

/** An integer in C, and the type that it has there. */
interface Integer {
  readonly code: c.Expression;
  readonly kind: IntegerKind;
}

const signed = (code: c.Expression): Integer => ({ code, kind: 'int32' });
const unsigned = (code: c.Expression): Integer => ({ code, kind: 'uint32' });

function inKind({ code }: Integer, wanted: IntegerKind): c.Expression {
  return converted(SCALARS[wanted], code);
}

function literal(value: number, kind: IntegerKind): c.Expression {
  return kind === 'int32' ? c.int32Literal(value) : c.uint32Literal(value);
}

function negative(value: c.Expression): c.Expression {
  const isSigned = c.categoryOf(value.type) === 'signed';
  return isSigned ? c.prefixed('-', value) : c.infix(c.uint32Literal(0), '-', value);
}

/** Of integers, without the steps that change nothing. */
function arithmetic(a: c.Expression, operator: Operator, b: c.Expression): c.Expression {
  const neutral = operator === '*' ? 1 : operator === '+' || operator === '-' ? 0 : NaN;
  if (c.isLiteral(b, neutral)) return a;
  if (c.isLiteral(a, neutral)) return operator === '-' ? negative(b) : b;
  const zero = operator === '*' ? [a, b].find((operand) => c.isLiteral(operand, 0)) : undefined;
  return zero ?? c.infix(a, operator as c.Infix, b);
}

/** The low 32 bits of any number, in whichever type comes without a cast. */
function lowBits(frame: Frame, node: Expression): Integer {
  const kind = kindOf(node);
  if (kind && node.kind === 'operation') return integerOperation(frame, node, kind);
  if (kind && node.kind === 'conditional') {
    const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map((arm) =>
      asBits(frame, arm, kind),
    );
    return { code: c.choice(condition(frame, node.condition), whenTrue, whenFalse), kind };
  }
  if (kind) return { code: converted(SCALARS[kind], load(frame, node).code), kind };
  if (node.kind === 'operation' && wrapsExactly(node)) {
    const [a, b] = node.operands.map((operand) => asBits(frame, operand, 'uint32'));
    return unsigned(b ? arithmetic(a, node.operator, b) : negative(a));
  }
  const quotient = wholeQuotient(node);
  if (quotient)
    return unsigned(
      c.infix(asBits(frame, quotient[0], 'uint32'), '/', asBits(frame, quotient[1], 'uint32')),
    );
  if (isWide(frame, node)) return unsigned(converted(c.UINT32, asWide(frame, node)));
  const exact = (['int32', 'uint32'] as const).find((candidate) => fits(node, candidate));
  if (exact) return { code: asInteger(frame, node, exact), kind: exact };
  const value = asReal(frame, node);
  const isCast = limitsOf(node) && frame.unit.types.real === c.DOUBLE;
  return unsigned(
    isCast ? converted(c.UINT32, converted(c.INT64, value)) : helper('sc_to_uint32', value),
  );
}

/** `x | 0` or `x >>> 0`. */
export function asBits(frame: Frame, node: Expression, kind: IntegerKind): c.Expression {
  return node.kind === 'constant'
    ? spelt(literal(Number(node.value), kind), node.value, node.spelling)
    : inKind(lowBits(frame, node), kind);
}

/** For a number that is known to be a whole one within the type. */
export function asInteger(
  frame: Frame,
  node: Expression,
  kind: IntegerKind = 'int32',
): c.Expression {
  if (node.kind === 'constant' || kindOf(node) || wrapsExactly(node))
    return asBits(frame, node, kind);
  if (isWide(frame, node)) return converted(SCALARS[kind], asWide(frame, node));
  const isTruncation =
    node.kind === 'operation' &&
    (node.operator === 'trunc' || (node.operator === 'floor' && (limitsOf(node)?.min ?? -1) >= 0));
  return converted(SCALARS[kind], asReal(frame, isTruncation ? node.operands[0] : node));
}

function shift(frame: Frame, { operator, operands: [value, count] }: Operation): Integer {
  const keepsSign =
    operator === '>>' && (!fits(value, 'int32') || (limitsOf(value)?.min ?? -1) < 0);
  const kind = keepsSign ? 'int32' : 'uint32';
  const shifted = asBits(frame, value, kind);
  if (count.kind === 'constant' && (Number(count.value) & 31) === 0) return { code: shifted, kind };
  const limits = limitsOf(count);
  const places =
    count.kind === 'constant'
      ? spelt(c.uint32Literal(Number(count.value) & 31), count.value, count.spelling)
      : limits && limits.min >= 0 && limits.max < 32
        ? asInteger(frame, count, 'uint32')
        : c.infix(asBits(frame, count, 'uint32'), '&', c.uint32Literal(31));
  if (kind === 'int32') return signed(helper('sc_shift_right', shifted, places));
  // To MISRA, a small constant is only as wide as it needs to be.
  const word = shifted.kind === 'literal' ? c.cast(c.UINT32, shifted) : shifted;
  return unsigned(c.infix(word, operator === '<<' ? '<<' : '>>', places));
}

/** Bit operators work on unsigned operands only, as MISRA asks. */
function bitwise(frame: Frame, { operator, operands: [first, second] }: Operation): Integer {
  if (
    first.kind !== 'constant' &&
    operator === '|' &&
    second.kind === 'constant' &&
    second.value === 0
  )
    return lowBits(frame, first);
  const [a, b] = [first, second].map((operand) => asBits(frame, operand, 'uint32'));
  return unsigned(c.infix(a, operator as c.Infix, b));
}

const FROM_REAL: Partial<Record<Operator, Helper>> = {
  highWord: 'sc_high_word',
  lowWord: 'sc_low_word',
  exponentOf: 'sc_exponent',
  floatExponent: 'sc_exponent',
};

function integerOperation(frame: Frame, node: Operation, kind: IntegerKind): Integer {
  const { operator, operands } = node;
  const each = (nodes: readonly Expression[], as: IntegerKind): c.Expression[] =>
    nodes.map((operand) => asBits(frame, operand, as));
  const reader = FROM_REAL[operator];
  if (reader) return { code: helper(reader, asReal(frame, operands[0])), kind };
  if (operator === 'floatBits')
    return signed(helper('sc_float_bits', converted(c.FLOAT, asReal(frame, operands[0]))));
  if (ROUNDINGS.includes(operator)) {
    const quotient = wholeQuotient(operands[0]);
    const [a, b] = each(quotient ?? operands, kind);
    return { code: quotient ? c.infix(a, '/', b) : a, kind };
  }
  switch (operator) {
    case '<<':
    case '>>':
    case '>>>':
      return shift(frame, node);
    case '&':
    case '|':
    case '^':
      return bitwise(frame, node);
    case '~':
      return unsigned(c.prefixed('~', asBits(frame, operands[0], 'uint32')));
    case 'imul': {
      const [a, b] = each(operands, 'uint32');
      return unsigned(arithmetic(a, '*', b));
    }
    case 'clz32':
      return signed(helper('sc_clz32', ...each(operands, 'uint32')));
    case 'fromBoolean':
      return signed(c.choice(condition(frame, operands[0]), c.int32Literal(1), c.int32Literal(0)));
    case 'negate':
      return signed(c.prefixed('-', asBits(frame, operands[0], 'int32')));
    case 'abs':
    case 'min':
    case 'max':
      return signed(helper(`sc_${operator}_int`, ...each(operands, 'int32')));
    default: {
      const [a, b] = each(operands, kind);
      return { code: arithmetic(a, operator, b), kind };
    }
  }
}

const HELPERS: Partial<Record<Operator, Helper>> = {
  '%': 'sc_modulo',
  abs: 'sc_abs',
  sqrt: 'sc_sqrt',
  floor: 'sc_floor',
  ceil: 'sc_ceil',
  trunc: 'sc_trunc',
  round: 'sc_round',
  sign: 'sc_sign',
  min: 'sc_min',
  max: 'sc_max',
  powerOfTwo: 'sc_power_of_two',
  powerInto: 'sc_power_into',
  significandOf: 'sc_significand',
  floatPowerOfTwo: 'sc_power_of_two',
  floatPowerInto: 'sc_power_into',
  floatSignificand: 'sc_significand',
};

function isLimit(node: Expression): boolean {
  return node.kind === 'constant' && Boolean(node.value);
}

function realOperation(frame: Frame, node: Operation): c.Expression {
  const { operator, operands } = node;
  const { real } = frame.unit.types;
  // Every other operation gives the same if its operands are rounded first.
  const keepsWhole = node.rounding === 'fractions';
  const seesIntegers = keepsWhole || ['+', '-', '%'].includes(operator);
  if (
    (keepsWhole && operator === '/') ||
    (seesIntegers && operands.some((operand) => isWide(frame, operand)))
  )
    return converted(real, wideOperation(frame, node));
  if (operator === 'fromFloatBits')
    return converted(real, helper('sc_from_float_bits', asBits(frame, operands[0], 'uint32')));
  if (operator === 'fromWords') {
    return helper('sc_from_words', ...operands.map((operand) => asBits(frame, operand, 'uint32')));
  }
  if (HELPERS[operator] === 'sc_power_of_two' && kindOf(operands[0])) {
    return { ...helper('sc_power_of_two_int', asBits(frame, operands[0], 'uint32')), type: real };
  }
  const args = operands.map((operand) => asReal(frame, operand));
  const [a, b] = args;
  if (['+', '-', '*', '/'].includes(operator)) return c.infix(a, operator as c.Infix, b);
  if (operator === 'negate') return c.prefixed('-', a);
  if (operator === 'fround') return converted(real, converted(c.FLOAT, a));
  if ((operator === 'min' || operator === 'max') && operands.some(isLimit)) {
    const [x, limit] = isLimit(operands[1]) ? args : [b, a];
    const name = operator === 'min' ? 'sc_at_most' : 'sc_at_least';
    return helper(name, x, frame.inLanes ? helper('sc_held', limit) : limit);
  }
  const name = HELPERS[operator];
  if (name === undefined) throw new TypeError(`${operator} does not give a double`);
  return helper(name, ...args);
}

/** As a double or, in single precision, as the nearest float. */
export function asReal(frame: Frame, node: Expression): c.Expression {
  const { real } = frame.unit.types;
  if (node.kind === 'constant')
    return spelt(
      realLiteral(real, typeof node.value === 'number' ? node.value : NaN),
      node.value,
      node.spelling,
    );
  if (node.kind === 'conditional') {
    if (frame.skips(node.condition)) return asReal(frame, node.whenFalse);
    const test = condition(frame, node.condition);
    const [a, b] = [node.whenTrue, node.whenFalse].map((side) => asReal(frame, side));
    return frame.inLanes && frame.unit.vectorising.takesBoth(node)
      ? helper('SC_CHOOSE', test, a, b)
      : c.choice(test, a, b);
  }
  const kind = kindOf(node);
  if (kind && !mayBeNegativeZero(node)) return converted(real, asBits(frame, node, kind));
  if (node.kind === 'operation') return realOperation(frame, node);
  return converted(real, load(frame, node).code);
}

/** A number as a place holds it. */
export function numberFor(
  frame: Frame,
  node: Expression,
  { numeric, clamps, storage }: Place,
): c.Expression {
  if (numeric === undefined || numeric === 'double') {
    if (storage === 'int64' || storage === 'wide') return converted(WIDE, asWide(frame, node));
    return storage === 'int32' || storage === 'uint32'
      ? asInteger(frame, node, storage)
      : asReal(frame, node);
  }
  const [type, { container }] = [SCALARS[numeric], NUMERIC_TYPES[numeric]];
  if (node.kind === 'constant') {
    const [stored] = globalThis[clamps ? 'Uint8ClampedArray' : container].of(Number(node.value));
    if (numeric === 'single') return realLiteral(type, stored);
    return literal(stored, type.category === 'unsigned' ? 'uint32' : 'int32');
  }
  if (clamps) return helper('sc_to_clamped', asReal(frame, node));
  if (numeric === 'single') return converted(type, asReal(frame, node));
  if (numeric === 'int32' || numeric === 'uint32') return asBits(frame, node, numeric);
  return converted(type, lowBits(frame, node).code);
}
