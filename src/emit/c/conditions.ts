/** Expressions that are true or false. */
import { MEANINGS, constant, operation } from '../../ir/index.js';
import type { Expression, Operation, Operator, Type, UnionType } from '../../ir/index.js';
import { atom, called, choice, infix, member, prefixed, type Code, type Infix } from './code.js';
import type { Frame } from './frame.js';
import { commonKind, kindOf, limitsOf } from './integers.js';
import { asBits, asDouble, asInteger } from './numbers.js';
import { isPlainEnumeration } from './types.js';
import { dataOf, load, objectValue } from './values.js';

const OPPOSITES: Partial<Record<Infix, Infix>> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

const TESTS: Partial<Record<Operator, string>> = {
  sameValue: 'sc_is_same',
  truthy: 'sc_is_truthy',
  isNaN: 'sc_is_nan',
  isFinite: 'sc_is_finite',
  isInteger: 'sc_is_integer',
};

function truth(value: boolean): Code {
  return atom(String(value));
}

function inverted(code: Code, negated: boolean): Code {
  return negated ? prefixed('!', code) : code;
}

function isNumber({ type }: Expression): boolean {
  return type.kind === 'number' || (type.kind === 'constant' && typeof type.value === 'number');
}

/** For operands that are never NaN, so that the opposite test is the negation. */
function ordered(a: Code, operator: Infix, b: Code, negated: boolean): Code {
  const test = negated ? (OPPOSITES[operator] ?? operator) : operator;
  return a.text === b.text ? truth(test.endsWith('=') && test !== '!=') : infix(a, test, b);
}

/** Whether a mask keeps a value from ever being a constant, as in `(x & 2) === 1`. Compilers warn of that. */
function rulesOut(masked: Expression, other: Expression): boolean {
  if (masked.kind !== 'operation' || other.kind !== 'constant') return false;
  const { operator, operands } = masked;
  const mask = operands.find((operand) => operand.kind === 'constant');
  if (mask === undefined || (operator !== '&' && operator !== '|')) return false;
  return MEANINGS[operator](Number(other.value), Number(mask.value)) !== other.value;
}

function compare(
  frame: Frame,
  operator: Infix,
  operands: readonly Expression[],
  negated: boolean,
): Code {
  const [left, right] = operands;
  const both = (write: (node: Expression) => Code): Code =>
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
    return truth((operator === '!=') !== negated);
  }
  const kind = commonKind(operands);
  if (kind) return both((node) => asBits(frame, node, kind));
  const [a, b] = operands.map((operand) => asDouble(frame, operand));
  if (a.text === b.text && (operator === '==' || operator === '!=')) {
    return inverted(called('sc_is_nan', a), negated === (operator === '!='));
  }
  if (operator === '==' || operator === '!=') return ordered(a, operator, b, negated);
  return inverted(infix(a, operator, b), negated);
}

function isIndex(frame: Frame, [index, length]: readonly Expression[], negated: boolean): Code {
  const limits = limitsOf(index);
  if (limits === undefined)
    return inverted(
      called('sc_is_index', asDouble(frame, index), asInteger(frame, length)),
      negated,
    );
  const [from, back] = index.kind === 'operation' && index.operator === '-' ? index.operands : [];
  const countsFromEnd =
    from &&
    (limitsOf(back)?.min ?? 0) > 0 &&
    asDouble(frame, from).text === asDouble(frame, length).text;
  if (countsFromEnd) return condition(frame, operation('>=', from, back), negated);
  const below = operation('<', index, length);
  return condition(
    frame,
    limits.min >= 0 ? below : operation('&&', operation('>=', index, constant(0)), below),
    negated,
  );
}

function logical(frame: Frame, { operator, operands }: Operation, negated: boolean): Code {
  const [a, b] = operands;
  switch (operator) {
    case '!':
      return condition(frame, a, !negated);
    case '&&':
    case '||':
      return infix(
        condition(frame, a, negated),
        (operator === '&&') === negated ? '||' : '&&',
        condition(frame, b, negated),
      );
    case '===':
    case '!==':
      return compare(frame, operator === '===' ? '==' : '!=', operands, negated);
    case 'hasVectors':
      return inverted(atom('SC_HAS_VECTORS'), negated);
    case 'isIndex':
      return isIndex(frame, operands, negated);
    case 'truthy':
      if (kindOf(a)) return compare(frame, '!=', [a, constant(0)], negated);
      break;
    case 'sameValue':
      if (!isNumber(a)) return compare(frame, '==', operands, negated);
  }
  const test = TESTS[operator];
  if (test === undefined) return compare(frame, operator as Infix, operands, negated);
  return inverted(called(test, ...operands.map((operand) => asDouble(frame, operand))), negated);
}

function isMember(frame: Frame, value: Expression, wanted: Type, negated: boolean): Code {
  const type = value.type as UnionType;
  const found = frame.unit.types.memberOf(type, wanted);
  if (found === undefined) return truth(negated);
  const held = objectValue(frame, value);
  return ordered(isPlainEnumeration(type) ? held : member(held, 'kind'), '==', found.tag, negated);
}

export function condition(frame: Frame, node: Expression, negated = false): Code {
  switch (node.kind) {
    case 'constant':
      return truth(Boolean(node.value) !== negated);
    case 'operation':
      return logical(frame, node, negated);
    case 'is':
      return isMember(frame, node.value, node.member, negated);
    case 'conditional':
      return choice(
        condition(frame, node.condition),
        condition(frame, node.whenTrue, negated),
        condition(frame, node.whenFalse, negated),
      );
    default:
      return inverted(load(frame, node).code, negated);
  }
}
