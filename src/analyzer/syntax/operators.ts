/** Unary and binary operators. */
import { ts } from '../source/typescript.js';
import {
  FALSE,
  TRUE,
  childTypes,
  constant,
  not,
  operation,
  type Expression,
  type Operator,
} from '../../ir/index.js';
import { isInstance } from '../builtins/globals.js';
import { power } from '../builtins/math.js';
import { hasOwn } from '../builtins/objects.js';
import { problems } from '../problems.js';
import { bare } from '../source/scopes.js';
import { isAssignmentOperator } from '../source/uses.js';
import type { Frame } from '../state/frame.js';
import { containerOf, isInRange } from '../values/arrays.js';
import { branch, eachCase } from '../values/branching.js';
import { findMember, memberName } from '../values/classes.js';
import { equals, isPrimitive, looselyEquals, toBoolean, toNumber } from '../values/conversions.js';
import { isHole } from '../values/gaps.js';
import { inOrder, repeatable } from '../values/ordering.js';
import { loadField, natureOf } from '../values/records.js';
import { MOST_CHOICES, constantString, makeText, mayBeString, partsOf } from '../values/text.js';
import { evaluateAssignment, evaluateStep } from './assignments.js';
import { choose, compileCondition } from './conditions.js';
import { evaluate } from './expressions.js';

const { SyntaxKind: Kind } = ts;

const COMPARISONS = ['<', '<=', '>', '>='];

function hasProperty(frame: Frame, object: Expression, key: Expression): Expression {
  if (containerOf(frame, object) && !mayBeString(frame, key)) {
    const [list, index] = [repeatable(frame, object), repeatable(frame, toNumber(frame, key))];
    return operation('&&', isInRange(frame, list, index), not(isHole(frame, list, index)));
  }
  const name = constantString(frame, key, 'the left side of `in`');
  if (containerOf(frame, object))
    return constant(name in (containerOf(frame, object) === 'Array' ? [] : new Float64Array(0)));
  const nature = natureOf(frame, object);
  if (nature?.form !== 'object') return FALSE;
  if (name in Object.prototype || (nature.class && findMember(frame, nature.class, name, false)))
    return TRUE;
  return name.startsWith('#')
    ? constant(loadField(frame, object, name) !== undefined)
    : hasOwn(frame, object, name);
}

/** `operator` is the source's own token. `labels` name the operands in a message. */
export function applyOperator(
  frame: Frame,
  operator: string,
  left: Expression,
  right: Expression,
  labels: () => string[],
): Expression {
  const isNumber = (value: Expression): boolean =>
    value.type.kind === 'number' || (value.kind === 'constant' && typeof value.value === 'number');
  if (operator === '===' || operator === '!==')
    return operator === '===' ? equals(frame, left, right) : not(equals(frame, left, right));
  if (operator === '==' || operator === '!=')
    return operator === '=='
      ? looselyEquals(frame, left, right)
      : not(looselyEquals(frame, left, right));
  if (operator === 'instanceof')
    return eachCase(frame, left, (object) => constant(isInstance(frame, object, right)));
  if (operator === 'in')
    return eachCase(frame, right, (object) =>
      eachCase(frame, left, (key) => hasProperty(frame, object, key)),
    );
  const hasString =
    !(isNumber(left) && isNumber(right)) && (mayBeString(frame, left) || mayBeString(frame, right));
  if (hasString && operator === '+') {
    const [first, second] = [left, right].map((side) => childTypes(frame.typeOf(side)).length || 1);
    if (first * second > MOST_CHOICES)
      frame.refuse(problems.runTimeString('text that grows in a loop'));
    return eachCase(frame, left, (a) =>
      eachCase(frame, right, (b) => {
        if (!mayBeString(frame, a) && !mayBeString(frame, b))
          return applyOperator(frame, operator, a, b, labels);
        return makeText(
          frame,
          [a, b].flatMap((side, i) => partsOf(frame, side, labels()[i])),
        );
      }),
    );
  }
  if (hasString && COMPARISONS.includes(operator)) {
    const compare = (a: Expression, b: Expression): Expression =>
      isPrimitive(a) && isPrimitive(b)
        ? operation(operator as Operator, a, b)
        : frame.demandConstant(problems.runTimeString('this comparison'));
    return eachCase(frame, left, (a) => eachCase(frame, right, (b) => compare(a, b)));
  }
  const [a, b] = [toNumber(frame, left), toNumber(frame, right)];
  return operator === '**' ? power(frame, a, b) : operation(operator as Operator, a, b);
}

/** `&&`, `||` and `??`, which give one of their operands. */
export function applyLogical(
  frame: Frame,
  operator: string,
  left: Expression,
  right: () => Expression,
): Expression {
  const type = frame.typeOf(left);
  if (type.kind === 'boolean' && operator !== '??') {
    return operator === '&&'
      ? branch(frame, left, right, () => FALSE)
      : branch(frame, left, () => TRUE, right);
  }
  return eachCase(frame, left, (member) => {
    if (operator === '??')
      return member.kind === 'constant' && member.value == null ? right() : member;
    const held = repeatable(frame, member);
    const test = toBoolean(frame, held);
    return operator === '&&'
      ? branch(frame, test, right, () => held)
      : branch(frame, test, () => held, right);
  });
}

/** Whether the syntax alone shows that it gives a boolean. */
function isTest(given: ts.Expression): boolean {
  const node = bare(given);
  if (ts.isPrefixUnaryExpression(node)) return node.operator === Kind.ExclamationToken;
  if (!ts.isBinaryExpression(node)) return false;
  const operator = ts.tokenToString(node.operatorToken.kind) ?? '';
  if (operator === '&&' || operator === '||') return isTest(node.left) && isTest(node.right);
  return [...COMPARISONS, '===', '!==', '==', '!=', 'in', 'instanceof'].includes(operator);
}

export function evaluateBinary(
  frame: Frame,
  node: ts.BinaryExpression,
  discard: boolean,
): Expression {
  const { left, right, operatorToken } = node;
  if (isAssignmentOperator(operatorToken.kind)) return evaluateAssignment(frame, node, discard);
  const operator = ts.tokenToString(operatorToken.kind) ?? '';
  const second = (): Expression => evaluate(frame, right);
  if (operator === ',') {
    evaluate(frame, left, true);
    return evaluate(frame, right, discard);
  }
  if (operator === '&&' && isTest(left)) return choose(frame, left, second, () => FALSE);
  if (operator === '||' && isTest(left)) return choose(frame, left, () => TRUE, second);
  if (operator === '&&' || operator === '||' || operator === '??')
    return applyLogical(frame, operator, evaluate(frame, left), second);
  const first = (): Expression =>
    ts.isPrivateIdentifier(left) ? constant(memberName(frame, left)) : evaluate(frame, left);
  const [a, b] = frame.evaluation ? [first(), second()] : inOrder(frame, [first, second]);
  return applyOperator(frame, operator, a, b, () => [left.getText(), right.getText()]);
}

export function evaluatePrefix(
  frame: Frame,
  node: ts.PrefixUnaryExpression,
  discard: boolean,
): Expression {
  if (node.operator === Kind.PlusPlusToken || node.operator === Kind.MinusMinusToken)
    return evaluateStep(frame, node, discard);
  if (node.operator === Kind.ExclamationToken) return compileCondition(frame, node).value;
  const operand = toNumber(frame, evaluate(frame, node.operand));
  return node.operator === Kind.PlusToken
    ? operand
    : operation(node.operator === Kind.MinusToken ? 'negate' : '~', operand);
}
