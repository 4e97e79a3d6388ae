/** Every operator of the IR, with its meaning: JavaScript's. Booleans count as 0 and 1 here. */
import { wholeProduct, wholeQuotient, wholeSum } from '../interface/index.js';

const bits = new DataView(new ArrayBuffer(8));

function wordOf(x: number, offset: number): number {
  bits.setFloat64(0, x);
  return bits.getInt32(offset);
}

function fromWords(high: number, low: number): number {
  bits.setInt32(0, high);
  bits.setInt32(4, low);
  return bits.getFloat64(0);
}

function floatBits(x: number): number {
  bits.setFloat32(0, x);
  return bits.getInt32(0);
}

function fromFloatBits(word: number): number {
  bits.setInt32(0, word);
  return bits.getFloat32(0);
}

type Meaning<T> = (a: number, b: number) => T;

const NUMBER_OPERATORS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '~': (a) => ~a,
  negate: (a) => -a,
  fromBoolean: (a) => Number(a),
  abs: (a) => Math.abs(a),
  sqrt: (a) => Math.sqrt(a),
  floor: (a) => Math.floor(a),
  ceil: (a) => Math.ceil(a),
  trunc: (a) => Math.trunc(a),
  round: (a) => Math.round(a),
  sign: (a) => Math.sign(a),
  fround: (a) => Math.fround(a),
  clz32: (a) => Math.clz32(a),
  imul: (a, b) => Math.imul(a, b),
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  highWord: (a) => wordOf(a, 0),
  lowWord: (a) => wordOf(a, 4) >>> 0,
  fromWords,
  powerOfTwo: (k) => fromWords((k + 1023) << 20, 0),
  powerInto: (a, b) => fromWords((wordOf(b, 0) + 0x3fffffff - wordOf(a, 0)) & 0x7ff00000, 0),
  exponentOf: (a) => ((wordOf(a, 0) >>> 20) & 0x7ff) - 1023,
  significandOf: (a) => fromWords((wordOf(a, 0) & 0xfffff) | 0x3ff00000, wordOf(a, 4)),
  floatBits,
  fromFloatBits,
  floatPowerOfTwo: (k) => fromFloatBits(((k + 127) & 0xff) << 23),
  floatPowerInto: (a, b) => fromFloatBits((floatBits(b) + 0x3fffffff - floatBits(a)) & 0x7f800000),
  floatExponent: (a) => ((floatBits(a) >>> 23) & 0xff) - 127,
  floatSignificand: (a) => fromFloatBits((floatBits(a) & 0x7fffff) | 0x3f800000),
} satisfies Record<string, Meaning<number>>;

const BOOLEAN_OPERATORS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  // Of two numbers, two booleans, or two references of one type.
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  sameValue: (a, b) => Object.is(a, b),
  truthy: (a) => Boolean(a),
  isNaN: (a) => Number.isNaN(a),
  isFinite: (a) => Number.isFinite(a),
  isInteger: (a) => Number.isInteger(a),
  /** Whether the first is a position in an array whose length is the second. */
  isIndex: (a, b) => Number.isInteger(a) && a >= 0 && a < b,
  /** Whether the target has vector instructions. It has no operand, and only a C compiler knows. */
  hasVectors: () => false,
  /** The same, but false in a loop that is to vectorise, and in what that calls. */
  isAlone: () => false,
  '!': (a) => !a,
  '&&': (a, b) => Boolean(a && b),
  '||': (a, b) => Boolean(a || b),
} satisfies Record<string, Meaning<boolean>>;

export type NumberOperator = keyof typeof NUMBER_OPERATORS;
export type BooleanOperator = keyof typeof BOOLEAN_OPERATORS;
export type Operator = NumberOperator | BooleanOperator;

export const MEANINGS: Record<Operator, Meaning<number | boolean>> = {
  ...NUMBER_OPERATORS,
  ...BOOLEAN_OPERATORS,
};

/** In single precision. With `fractions`, an operation on whole numbers is exact. */
export type Rounding = 'always' | 'fractions';

export function roundedResult(
  operator: Operator,
  rounding: Rounding,
  a: number,
  b: number,
): number {
  const { fround } = Math;
  if (rounding === 'fractions' && operator === '*') return wholeProduct(a, b);
  if (rounding === 'fractions' && operator === '/') return wholeQuotient(a, b);
  if (operator !== '+' && operator !== '-')
    return fround(MEANINGS[operator](fround(a), fround(b)) as number);
  const sum = wholeSum(a, operator === '+' ? b : -b);
  return rounding === 'always' ? fround(sum) : sum;
}

export function givesBoolean(operator: Operator): operator is BooleanOperator {
  return operator in BOOLEAN_OPERATORS;
}
