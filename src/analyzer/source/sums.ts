/** The sums that single precision does not round. The compiler and the verifier both ask here. */
import { LONGEST_STEP } from '../../interface/index.js';
import { ts } from './typescript.js';
import { bare, operatorOf, resolveName } from './scopes.js';

const { SyntaxKind: Kind } = ts;

const BIT_OPERATOR = /^(&|\||\^|<<|>>>?)=?$/;

/** What takes a value, past any brackets and type assertions. */
function userOf(node: ts.Expression): ts.Node {
  const { parent } = node;
  return ts.isExpression(parent) && bare(parent) === bare(node) ? userOf(parent) : parent;
}

/** Whether a bit operator takes the value, at once or through more sums. */
function goesIntoBits(node: ts.Expression): boolean {
  const user = userOf(node);
  if (ts.isCallExpression(user))
    return /^Math\.(imul|clz32)$/.test(user.expression.getText()) && user.expression !== node;
  if (ts.isPrefixUnaryExpression(user)) return user.operator === Kind.TildeToken;
  const operator = operatorOf(user);
  const isSum = operator === '+' || operator === '-';
  return isSum ? goesIntoBits(user as ts.Expression) : BIT_OPERATOR.test(operator);
}

/** Whether a bit operator or `%` takes the value, at once or through more sums. */
export function goesIntoLowBits(node: ts.Expression): boolean {
  const user = userOf(node);
  const operator = operatorOf(user);
  if (operator === '+' || operator === '-') return goesIntoLowBits(user as ts.Expression);
  return operator === '%' ? bare((user as ts.BinaryExpression).left) === node : goesIntoBits(node);
}

/** `Math.floor(a / b)`, `Math.trunc(a / b)` or `(a / b) | 0`, where the fraction is not wanted. */
export function isWholeQuotient(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node) || operatorOf(node) !== '/') return false;
  const user = userOf(node);
  if (ts.isCallExpression(user)) return /^Math\.(floor|trunc)$/.test(user.expression.getText());
  return !/^[-+]$/.test(operatorOf(user)) && goesIntoBits(node);
}

/** A small whole literal, a constant of this file that is one, or a choice between such. */
function isStep(given: ts.Expression, depth = 0): boolean {
  const node = bare(given);
  if (ts.isConditionalExpression(node))
    return isStep(node.whenTrue, depth) && isStep(node.whenFalse, depth);
  if (ts.isNumericLiteral(node))
    return Number.isInteger(Number(node.text)) && Number(node.text) <= LONGEST_STEP;
  const declaration = ts.isIdentifier(node) && depth === 0 ? resolveName(node) : undefined;
  if (declaration?.kind !== 'const' || !ts.isVariableDeclaration(declaration.node)) return false;
  const { name, initializer } = declaration.node;
  return ts.isIdentifier(name) && initializer !== undefined && isStep(initializer, depth + 1);
}

/** Whether the value, or a choice that has it as one side, is assigned to `target`. */
function isAssignedTo(node: ts.Expression, target: ts.Expression): boolean {
  const user = userOf(node);
  if (ts.isConditionalExpression(user))
    return bare(user.condition) !== bare(node) && isAssignedTo(user, target);
  return (
    operatorOf(user) === '=' &&
    bare((user as ts.BinaryExpression).left).getText() === bare(target).getText()
  );
}

/** `n++`, `n += 10`, `n = n - 1` or `n = bad ? n + 1 : 0`. */
function isCounting(node: ts.Expression): boolean {
  if (!ts.isBinaryExpression(node)) return true;
  return isStep(node.right) && (operatorOf(node).endsWith('=') || isAssignedTo(node, node.left));
}

/** For a sum, a difference or a step of any form. The library has no counters: its loops are short. */
export function keepsWholeNumbers(node: ts.Expression, isLibrary: boolean): boolean {
  const operator = operatorOf(node);
  if ((operator === '+' || operator === '-') && goesIntoBits(node)) return true;
  return !isLibrary && isCounting(node);
}
