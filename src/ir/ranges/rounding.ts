/** Ranges in single precision, where an operation's operands and result may be rounded to floats. */
import type { Operation } from '../nodes.js';
import type { NumberOperator, Rounding } from '../operators.js';
import { EXACT_IN_FLOATS, orRounded, rangeOfResult } from './arithmetic.js';
import { isWhole } from '../numbers.js';
import { SAFE, isWithin, type Range } from './range.js';

/** It is the float's, or the whole number below the true one. */
function quotientRange(a: Range, b: Range): Range {
  const quotient = orRounded(rangeOfResult('/', orRounded(a), orRounded(b)));
  const areCounts = isWithin(a, SAFE) && isWithin(b, SAFE) && a.min >= 0 && b.min > 0;
  if (!areCounts) return { ...quotient, min: Math.floor(quotient.min) };
  const exact = rangeOfResult('/', a, b);
  return rangeOfResult('floor', exact, exact);
}

export function roundedRange(
  operator: NumberOperator,
  rounding: Rounding,
  a: Range,
  b: Range = a,
): Range {
  if (rounding === 'fractions' && operator === '/') return quotientRange(a, b);
  if (rounding === 'fractions' && operator === '*' && isWithin(a, SAFE) && isWithin(b, SAFE)) {
    const exact = rangeOfResult(operator, a, b);
    if (isWithin(exact, SAFE)) return exact;
  }
  const isWholeSum =
    (operator === '+' || operator === '-') && isWithin(a, SAFE) && isWithin(b, SAFE);
  if (!isWholeSum) return orRounded(rangeOfResult(operator, orRounded(a), orRounded(b)));
  const exact = rangeOfResult(operator, a, b);
  return rounding === 'always' ? orRounded(exact) : exact;
}

/** Whether the operation gives the same without its rounding. */
export function isExact({ operator, operands, rounding }: Operation, result: Range): boolean {
  if (!['+', '-', '*'].includes(operator) || !operands.every(isWhole)) return false;
  return (rounding === 'fractions' && operator !== '*') || isWithin(result, EXACT_IN_FLOATS);
}
