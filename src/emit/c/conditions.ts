/** Expressions that are true or false. */
import { MEANINGS, constant, isNumber, operation } from '../../ir/index.js';
import type { Expression, Operation, Operator, Type, UnionType } from '../../ir/index.js';
import type { Frame } from './frame.js';
import { commonKind, kindOf, limitsOf } from './integers.js';
import { asBits, asReal, asInteger } from './numbers.js';
import { helper, type Helper } from './runtime.js';
import * as c from './syntax/index.js';
import { isPlainEnumeration } from './types.js';
import { dataOf, kindIn, load, objectValue } from './values.js';
import { asWide, comparable, isWide } from './wide.js';

const OPPOSITES: Partial<Record<c.Infix, c.Infix>> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

const TESTS: Partial<Record<Operator, Helper>> = {
  sameValue: 'sc_is_same',
  truthy: 'sc_is_truthy',
  isNaN: 'sc_is_nan',
  isFinite: 'sc_is_finite',
  isInteger: 'sc_is_integer',
};

function inverted(code: c.Expression, negated: boolean): c.Expression {
  return negated ? c.prefixed('!', code) : code;
}

/** For operands that are never NaN, so that the opposite test is the negation. */
function ordered(
  a: c.Expression,
  operator: c.Infix,
  b: c.Expression,
  negated: boolean,
): c.Expression {
  const test = negated ? (OPPOSITES[operator] ?? operator) : operator;
  return c.isSame(a, b) ? c.truth(test.endsWith('=') && test !== '!=') : c.infix(a, test, b);
}

/** Whether a mask keeps a value from ever being a constant, as in `(x & 2) === 1`. Compilers warn of that. */
function rulesOut(masked: Expression, other: Expression): boolean {
  if (masked.kind !== 'operation' || other.kind !== 'constant') return false;
  const { operator, operands } = masked;
  const mask = operands.find((operand) => operand.kind === 'constant');
  if (mask === undefined || (operator !== '&' && operator !== '|')) return false;
  return MEANINGS[operator](Number(other.value), Number(mask.value)) !== other.value;
}

/** The ends of a constant, or of the type of a stored integer that is widened. */
function spanOf(node: Expression, code: c.Expression): readonly number[] | undefined {
  if (node.kind === 'constant') return [Number(node.value), Number(node.value)];
  const isStored = ['variable', 'field', 'element'].includes(node.kind);
  if (!isStored || code.kind !== 'cast' || code.type.kind !== 'scalar') return undefined;
  const { type } = code.operand;
  if (type.kind !== 'scalar' || type.bits >= code.type.bits) return undefined;
  const half = 2 ** (type.bits - 1);
  if (type.category === 'signed') return [-half, half - 1];
  return type.category === 'unsigned' ? [0, 2 * half - 1] : undefined;
}

/** The outcome of a comparison, if those ends decide it. Compilers warn of that too. */
function decidedBy(
  operator: c.Infix,
  [left, right]: ReturnType<typeof spanOf>[],
): boolean | undefined {
  if (!left || !right) return undefined;
  const [isBelow, isAbove] = [left[1] < right[0], left[0] > right[1]];
  if (isBelow || isAbove) return operator === '!=' || operator.startsWith(isBelow ? '<' : '>');
  if (left[1] === right[0] && (operator === '<=' || operator === '>')) return operator === '<=';
  if (left[0] === right[1] && (operator === '>=' || operator === '<')) return operator === '>=';
  return undefined;
}

function compareIntegers(
  operator: c.Infix,
  [left, right]: readonly Expression[],
  [a, b]: readonly c.Expression[],
  negated: boolean,
): c.Expression {
  const decided = decidedBy(operator, [spanOf(left, a), spanOf(right, b)]);
  return decided === undefined ? ordered(a, operator, b, negated) : c.truth(decided !== negated);
}

function compare(
  frame: Frame,
  operator: c.Infix,
  operands: readonly Expression[],
  negated: boolean,
): c.Expression {
  const [left, right] = operands;
  const both = (write: (node: Expression) => c.Expression): c.Expression =>
    ordered(write(left), operator, write(right), negated);
  const { type } = left;
  if (type.kind === 'array' && !type.resizable) return both((node) => dataOf(frame, node));
  if (type.kind === 'array' || type.kind === 'record')
    return both((node) => objectValue(frame, node));
  if (!isNumber(left)) return both((node) => condition(frame, node));
  if (
    (operator === '==' || operator === '!=') &&
    (rulesOut(left, right) || rulesOut(right, left))
  ) {
    return c.truth((operator === '!=') !== negated);
  }
  const kind = commonKind(operands);
  const [a, b] = kind
    ? operands.map((node) => asBits(frame, node, kind))
    : comparable(frame, operands);
  if (c.categoryOf(a.type) !== 'floating')
    return compareIntegers(operator, operands, [a, b], negated);
  if (c.isSame(a, b) && (operator === '==' || operator === '!=')) {
    return inverted(helper('sc_is_nan', a), negated === (operator === '!='));
  }
  if (operator === '==' || operator === '!=') return ordered(a, operator, b, negated);
  return inverted(c.infix(a, operator, b), negated);
}

function isIndex(
  frame: Frame,
  [index, length]: readonly Expression[],
  negated: boolean,
): c.Expression {
  const limits = limitsOf(index);
  if (limits === undefined)
    return inverted(helper('sc_is_index', asReal(frame, index), asInteger(frame, length)), negated);
  const [from, back] = index.kind === 'operation' && index.operator === '-' ? index.operands : [];
  const countsFromEnd =
    from && (limitsOf(back)?.min ?? 0) > 0 && c.isSame(asReal(frame, from), asReal(frame, length));
  if (countsFromEnd) return condition(frame, operation('>=', from, back), negated);
  const below = operation('<', index, length);
  return condition(
    frame,
    limits.min >= 0 ? below : operation('&&', operation('>=', index, constant(0)), below),
    negated,
  );
}

function logical(frame: Frame, { operator, operands }: Operation, negated: boolean): c.Expression {
  const [a, b] = operands;
  switch (operator) {
    case '!':
      return condition(frame, a, !negated);
    case '&&':
    case '||':
      return c.infix(
        condition(frame, a, negated),
        (operator === '&&') === negated ? '||' : '&&',
        condition(frame, b, negated),
      );
    case '===':
    case '!==':
      return compare(frame, operator === '===' ? '==' : '!=', operands, negated);
    case 'hasVectors':
    case 'isAlone':
      if (operator === 'isAlone' && frame.inLanes) return c.truth(negated);
      return ordered(c.nameOf(c.fixed('SC_HAS_VECTORS'), c.INT), '!=', c.int32Literal(0), negated);
    case 'isIndex':
      return isIndex(frame, operands, negated);
    case 'truthy':
      if (kindOf(a)) return compare(frame, '!=', [a, constant(0)], negated);
      break;
    case 'sameValue':
      if (!isNumber(a)) return compare(frame, '==', operands, negated);
      if (isWide(frame, a) || isWide(frame, b))
        return compareIntegers('==', operands, [asWide(frame, a), asWide(frame, b)], negated);
  }
  const test = TESTS[operator];
  if (test === undefined) return compare(frame, operator as c.Infix, operands, negated);
  return inverted(helper(test, ...operands.map((operand) => asReal(frame, operand))), negated);
}

function isMember(frame: Frame, value: Expression, wanted: Type, negated: boolean): c.Expression {
  const type = value.type as UnionType;
  const found = frame.unit.types.memberOf(type, wanted);
  if (found === undefined) return c.truth(negated);
  const held = objectValue(frame, value);
  return ordered(isPlainEnumeration(type) ? held : kindIn(held), '==', found.tag, negated);
}

export function condition(frame: Frame, node: Expression, negated = false): c.Expression {
  switch (node.kind) {
    case 'constant':
      return c.truth(Boolean(node.value) !== negated);
    case 'operation':
      return logical(frame, node, negated);
    case 'is':
      return isMember(frame, node.value, node.member, negated);
    case 'conditional':
      return c.choice(
        condition(frame, node.condition),
        condition(frame, node.whenTrue, negated),
        condition(frame, node.whenFalse, negated),
      );
    default:
      return inverted(load(frame, node).code, negated);
  }
}
