/** The range of each numeric operator's result. Rounding is monotone, so the same operation on the limits bounds it. */
import { LAST_EXACT_FLOAT } from '../../interface/index.js';
import type { NumberOperator } from '../operators.js';
import { Polynomial } from '../polynomial.js';
import {
  ANY_INT32,
  ANY_NUMBER,
  ANY_UINT32,
  SAFE,
  combinedSize,
  integers,
  isWithin,
  sizeOf,
  upperLinks,
  withSize,
  withoutLinks,
} from './range.js';
import type { Link, Range } from './range.js';

const hasZero = (range: Range): boolean => range.min <= 0 && range.max >= 0;
const hasInfinity = (range: Range): boolean => range.min === -Infinity || range.max === Infinity;
const mayBeNegative = (range: Range): boolean => range.min < 0 || range.negativeZero;

function between(
  limits: readonly number[],
  facts: Pick<Range, 'nan' | 'negativeZero' | 'whole'>,
): Range {
  const isKnown = !limits.some(Number.isNaN);
  return {
    kind: 'number',
    min: isKnown ? Math.min(...limits) + 0 : -Infinity,
    max: isKnown ? Math.max(...limits) + 0 : Infinity,
    ...facts,
  };
}

function shift(link: Link | undefined, by: number): Link | undefined {
  return link && { identity: link.identity, offset: link.offset + by };
}

function add(a: Range, b: Range): Range {
  if (a.min === a.max && b.min !== b.max) return add(b, a);
  const nan =
    a.nan ||
    b.nan ||
    (a.max === Infinity && b.min === -Infinity) ||
    (a.min === -Infinity && b.max === Infinity);
  const sum = between([a.min + b.min, a.max + b.max], {
    nan,
    negativeZero: a.negativeZero && b.negativeZero,
    whole: a.whole && b.whole,
  });
  const sized = withSize(
    sum,
    b.max < 0
      ? a.size?.reducedBy(-b.max)
      : combinedSize(a, b, (first, second) => first.plus(second)),
  );
  if (!isWithin(a, SAFE) || !isWithin(b, SAFE)) return sized;
  // Adding zero can turn −0 into 0, so the sum is another value, though it is no greater.
  if (b.min === b.max && !a.negativeZero)
    return { ...sized, equals: shift(a.equals, b.max), atMost: shift(a.atMost, b.max) };
  return b.max <= 0 ? { ...sized, atMost: shift(upperLinks(a)[0], b.max) } : sized;
}

function negate(a: Range): Range {
  return {
    kind: 'number',
    min: 0 - a.max,
    max: 0 - a.min,
    nan: a.nan,
    negativeZero: hasZero(a),
    whole: a.whole,
  };
}

function subtract(a: Range, b: Range): Range {
  const difference = add(a, negate(b));
  const link =
    b.equals &&
    isWithin(a, SAFE) &&
    isWithin(b, SAFE) &&
    upperLinks(a).find(({ identity }) => identity === b.equals?.identity);
  return link && b.equals
    ? withSize(
        { ...difference, max: Math.min(difference.max, link.offset - b.equals.offset) },
        difference.size,
      )
    : difference;
}

/** The product of two limits. Zero times infinity is NaN, which `nan` covers. */
function product(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

function multiply(a: Range, b: Range): Range {
  const whole = a.whole && b.whole;
  const nan = a.nan || b.nan || (hasZero(a) && hasInfinity(b)) || (hasZero(b) && hasInfinity(a));
  const negativeZero =
    (mayBeNegative(a) || mayBeNegative(b)) && (!whole || hasZero(a) || hasZero(b));
  const limits = [
    product(a.min, b.min),
    product(a.min, b.max),
    product(a.max, b.min),
    product(a.max, b.max),
  ];
  const size =
    a.min >= 0 || b.min >= 0
      ? combinedSize(a, b, (first, second) => first.times(second))
      : undefined;
  return withSize(between(limits, { nan, negativeZero, whole }), size);
}

function divide(a: Range, b: Range): Range {
  if (hasZero(b)) return ANY_NUMBER;
  const facts = {
    nan: a.nan || b.nan || (hasInfinity(a) && hasInfinity(b)),
    negativeZero: mayBeNegative(a) || b.min < 0,
    whole: false,
  };
  const quotient = between([a.min / b.min, a.min / b.max, a.max / b.min, a.max / b.max], facts);
  return withSize(quotient, b.min > 0 ? a.size?.times(1 / b.min) : undefined);
}

function remainder(a: Range, b: Range): Range {
  const whole = a.whole && b.whole;
  const limit = Math.max(Math.abs(b.min), Math.abs(b.max)) - (whole ? 1 : 0);
  const nan = a.nan || b.nan || hasZero(b) || hasInfinity(a);
  const limits = [
    Math.max(Math.min(a.min, 0), -Math.max(limit, 0)),
    Math.min(Math.max(a.max, 0), Math.max(limit, 0)),
  ];
  const isPositive = b.min > 0 && isWithin(b, SAFE) && whole;
  const result = withSize(
    between(limits, { nan, negativeZero: mayBeNegative(a), whole }),
    b.min >= 0 && sizeOf(b) ? b.size : a.size,
  );
  return isPositive ? { ...result, atMost: shift(b.equals, -1) } : result;
}

function rounding(round: (x: number) => number, mayRise: boolean): (a: Range) => Range {
  return (a) => {
    if (a.whole) return a;
    const negativeZero = a.negativeZero || (round !== Math.floor && a.min < 0 && a.max > -1);
    const rounded = between([round(a.min), round(a.max)], {
      nan: a.nan,
      negativeZero,
      whole: true,
    });
    return withSize(rounded, mayRise ? a.size?.plus(Polynomial.of(1)) : a.size);
  };
}

const truncate = rounding(Math.trunc, false);

/** JavaScript's conversion to a 32-bit integer: what fits is kept. */
function wrapped(a: Range, into: Range): Range {
  const whole = truncate(a);
  if (whole.min < into.min || whole.max > into.max) return into;
  if (!whole.nan && !whole.negativeZero) return whole;
  return withSize(integers(Math.min(whole.min, 0), Math.max(whole.max, 0)), whole.size);
}

function bitwise(
  combine: (a: Range, b: Range) => Range | undefined,
): (a: Range, b: Range) => Range {
  return (a, b) => combine(wrapped(a, ANY_INT32), wrapped(b, ANY_INT32)) ?? ANY_INT32;
}

const isZero = (range: Range): boolean => range.min === 0 && range.max === 0;

const or = bitwise((a, b) => {
  if (isZero(b)) return a;
  return a.min >= 0 && b.min >= 0
    ? integers(0, 2 ** (32 - Math.clz32(Math.max(a.max, b.max))) - 1)
    : undefined;
});

function shiftRight(a: Range, given: Range): Range {
  const count = isWithin(given, integers(0, 31)) ? given : integers(0, 31);
  if (count.max === 0) return a;
  const limits = [a.min, a.max].flatMap((limit) =>
    [count.min, count.max].map((bits) => Math.floor(limit / 2 ** bits)),
  );
  const shifted = withSize(
    integers(Math.min(...limits), Math.max(...limits)),
    a.size?.times(2 ** -count.min),
  );
  return a.min >= 0 ? { ...shifted, atMost: upperLinks(a)[0] } : shifted;
}

function smaller(a: Range, b: Range): Range {
  const facts = {
    nan: a.nan || b.nan,
    negativeZero: a.negativeZero || b.negativeZero,
    whole: a.whole && b.whole,
  };
  const size = [a, b].some((range) => !range.size && sizeOf(range))
    ? undefined
    : a.size && b.size?.atMost(a.size)
      ? b.size
      : (a.size ?? b.size);
  const least = withSize(between([Math.min(a.min, b.min), Math.min(a.max, b.max)], facts), size);
  return isWithin(b, SAFE) && facts.whole ? { ...least, atMost: upperLinks(b)[0] } : least;
}

function larger(a: Range, b: Range): Range {
  const isPlain = isWithin(a, SAFE) && isWithin(b, SAFE) && !a.negativeZero && !b.negativeZero;
  if (isPlain && (a.min >= b.max || b.min >= a.max)) return a.min >= b.max ? a : b;
  // The larger of −0 and 0 is 0.
  const negativeZero = (a.negativeZero && mayBeNegative(b)) || (b.negativeZero && mayBeNegative(a));
  const facts = { nan: a.nan || b.nan, negativeZero, whole: a.whole && b.whole };
  return withSize(
    between([Math.max(a.min, b.min), Math.max(a.max, b.max)], facts),
    combinedSize(a, b, (first, second) => first.max(second)),
  );
}

/** Rounding to a float changes no whole number in here. */
export const EXACT_IN_FLOATS = integers(1 - LAST_EXACT_FLOAT, LAST_EXACT_FLOAT - 1);

/** A range of its values, and of the floats nearest to them. */
export function orRounded(a: Range): Range {
  if (isWithin(a, EXACT_IN_FLOATS) || a.min > a.max) return a;
  const { nan, whole } = a;
  const negativeZero = a.negativeZero || (!whole && a.min < 0);
  const limits = [a.min, a.max, Math.fround(a.min), Math.fround(a.max)];
  return { ...between(limits, { nan, negativeZero, whole }), size: a.size };
}

const TRANSFERS: Record<NumberOperator, (a: Range, b: Range) => Range> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': remainder,
  '&': bitwise((a, b) =>
    a.min < 0 && b.min < 0
      ? undefined
      : integers(0, Math.min(...[a, b].filter(({ min }) => min >= 0).map(({ max }) => max))),
  ),
  '|': or,
  '^': or,
  '<<': bitwise((a, b) => {
    const scaled = isWithin(b, integers(0, 31))
      ? multiply(a, integers(2 ** b.min, 2 ** b.max))
      : ANY_NUMBER;
    return isWithin(scaled, ANY_INT32) ? { ...scaled, negativeZero: false } : undefined;
  }),
  '>>': (a, b) => shiftRight(wrapped(a, ANY_INT32), b),
  '>>>': (a, b) => shiftRight(wrapped(a, ANY_UINT32), b),
  '~': (a) => integers(-1 - wrapped(a, ANY_INT32).max, -1 - wrapped(a, ANY_INT32).min),
  negate,
  fromBoolean: withoutLinks,
  abs: (a) =>
    mayBeNegative(a)
      ? between([Math.max(a.min, -a.max, 0), Math.max(-a.min, a.max)], {
          nan: a.nan,
          negativeZero: false,
          whole: a.whole,
        })
      : a,
  sqrt: (a) => {
    const root = between([Math.sqrt(Math.max(a.min, 0)), Math.sqrt(Math.max(a.max, 0))], {
      nan: a.nan || a.min < 0,
      negativeZero: a.negativeZero,
      whole: false,
    });
    return withSize(root, a.size?.plus(Polynomial.of(1)));
  },
  floor: rounding(Math.floor, false),
  ceil: rounding(Math.ceil, true),
  round: rounding(Math.round, true),
  trunc: truncate,
  sign: (a) => ({ ...integers(-1, 1), nan: a.nan, negativeZero: a.negativeZero }),
  fround: orRounded,
  clz32: () => integers(0, 32),
  imul: () => ANY_INT32,
  min: smaller,
  max: larger,
  highWord: () => ANY_INT32,
  lowWord: () => ANY_UINT32,
  fromWords: () => ANY_NUMBER,
  powerOfTwo: () => ANY_NUMBER,
  powerInto: () => ANY_NUMBER,
  exponentOf: () => integers(-1023, 1024),
  significandOf: () => between([1, 2], { nan: false, negativeZero: false, whole: false }),
  floatBits: () => ANY_INT32,
  fromFloatBits: () => ANY_NUMBER,
  floatPowerOfTwo: () => ANY_NUMBER,
  floatPowerInto: () => ANY_NUMBER,
  floatExponent: () => integers(-127, 128),
  floatSignificand: () => between([1, 2], { nan: false, negativeZero: false, whole: false }),
};

export function rangeOfResult(operator: NumberOperator, a: Range, b: Range = a): Range {
  const known = (range: Range): Range => (range.min > range.max ? ANY_NUMBER : range);
  return TRANSFERS[operator](known(a), known(b));
}
