/** JavaScript that counts on its arrays to have no fixed ends. Its author never met a compiler that does. */
import { ts } from './typescript.js';
import type { Origin } from '../../ir/index.js';
import { isOperation } from './constructors.js';
import { isInJavaScript } from './formats.js';
import {
  bare,
  contains,
  isFunctionNode,
  operatorOf,
  resolveName,
  type Declaration,
} from './scopes.js';
import { isAssigned, usesOf } from './uses.js';

const { SyntaxKind: Kind } = ts;

function isEqualityOperand({ parent }: ts.Node): boolean {
  const operator = operatorOf(parent);
  return /^[=!]==?$/.test(operator);
}

/** As both in `if (list[i] !== last) last = list[i]`, where a missing element has a plain meaning. */
export function isCompared(node: ts.Node): boolean {
  if (!isInJavaScript(node)) return false;
  const comparesIt = (test: ts.Node): boolean =>
    (isEqualityOperand(test) && test.getText() === node.getText()) ||
    ts.forEachChild(test, comparesIt) === true;
  const guard =
    isOperation(node.parent, Kind.EqualsToken) && ts.findAncestor(node, ts.isIfStatement);
  return isEqualityOperand(node) || (!!guard && comparesIt(guard.expression));
}

/** Whether the function around a node holds any of some places. */
export function isInFunctionWith(node: ts.Node, places: readonly Origin[]): boolean {
  const code = places.length > 0 && ts.findAncestor(node, isFunctionNode);
  if (!code) return false;
  const source = code.getSourceFile();
  return places.some(({ file, line, column }) => {
    const at =
      file === source.fileName ? source.getPositionOfLineAndCharacter(line - 1, column - 1) : -1;
    return code.pos <= at && at < code.end;
  });
}

function isStep(node: ts.Node, step: ts.SyntaxKind): boolean {
  return 'operator' in node && node.operator === step;
}

/** The `for` loop around a variable that steps it. */
function loopOf(node: ts.Node, declaration: Declaration): ts.ForStatement | undefined {
  const steps = (around: ts.Node): around is ts.ForStatement =>
    ts.isForStatement(around) &&
    usesOf(declaration).some(
      (use) => use.assigns && around.incrementor && contains(around.incrementor, use.node),
    );
  return ts.findAncestor(node, steps);
}

/** A guess, which decides only whether the array gets room for gaps. A formula is taken to count up. */
function countsUp(given: ts.Expression): boolean {
  const node = bare(given);
  if (!ts.isIdentifier(node))
    return (
      !ts.isElementAccessExpression(node) &&
      !ts.isCallExpression(node) &&
      !isStep(node, Kind.MinusMinusToken)
    );
  const declaration = resolveName(node);
  if (declaration === undefined) return true;
  const loop = loopOf(node, declaration);
  const values = usesOf(declaration).flatMap(({ node: { parent }, assigns }) =>
    assigns && (!loop || contains(loop, parent)) ? [parent] : [],
  );
  const rises = (change: ts.Node): boolean => /\+\+|\+=|=\s*(0|-1)$/.test(change.getText());
  const changes = declaration.kind === 'var' ? values : [declaration.node, ...values];
  return changes.every(rises);
}

function isAllButEmpty(node: ts.Node | undefined): boolean {
  return node !== undefined && ts.isArrayLiteralExpression(node) && node.elements.length <= 1;
}

function variableOf(node: ts.Node): Declaration | undefined {
  return ts.isIdentifier(node) ? resolveName(node) : undefined;
}

function pushOn({ parent }: ts.Node): ts.CallExpression | undefined {
  const isPush = ts.isPropertyAccessExpression(parent) && parent.name.text === 'push';
  return isPush && ts.isCallExpression(parent.parent) ? parent.parent : undefined;
}

/** Whether the array began all but empty, and grows only by assignments. It may be a row of another. */
function growsByIndex(array: ts.Expression): boolean {
  const isRow = ts.isElementAccessExpression(array);
  const declaration = variableOf(isRow ? array.expression : array);
  if (declaration === undefined) return false;
  const uses = usesOf(declaration).map(({ node }) => node);
  if (!isRow) {
    const { node } = declaration;
    return ts.isVariableDeclaration(node) && isAllButEmpty(node.initializer) && !uses.some(pushOn);
  }
  const rowGiven = (use: ts.Node): ts.Node | undefined => {
    const assignment = ts.isElementAccessExpression(use.parent) && use.parent.parent;
    return assignment && isOperation(assignment, Kind.EqualsToken)
      ? assignment.right
      : pushOn(use)?.arguments[0];
  };
  return uses.map(rowGiven).some(isAllButEmpty) && !uses.some(({ parent }) => pushOn(parent));
}

/** As `out[k + half] = …` does beside `out[k] = …`. */
function runsAhead({ expression: array, argumentExpression }: ts.ElementAccessExpression): boolean {
  const [declaration, sum] = [variableOf(array), bare(argumentExpression)];
  if (!declaration || !isOperation(sum, Kind.PlusToken)) return false;
  const terms = [sum.left, sum.right];
  const isAtTerm = ({ parent }: ts.Node): boolean =>
    ts.isElementAccessExpression(parent) &&
    isAssigned(parent) &&
    terms.some((term) => term.getText() === parent.argumentExpression.getText());
  return !terms.some(ts.isNumericLiteral) && usesOf(declaration).some(({ node }) => isAtTerm(node));
}

/** Whether it assigns to such an array in an order that may leave gaps. */
export function mayLeaveGaps(node: ts.ElementAccessExpression): boolean {
  return (
    isInJavaScript(node) &&
    isAssigned(node) &&
    growsByIndex(node.expression) &&
    (!countsUp(node.argumentExpression) || runsAhead(node))
  );
}

/** As in `next = list[++i]`, which a merge does before it asks whether there is a next. */
export function readsAhead(node: ts.ElementAccessExpression): boolean {
  const { argumentExpression: index, parent } = node;
  const isStepped = ts.isPrefixUnaryExpression(index) && isStep(index, Kind.PlusPlusToken);
  const isKept = isOperation(parent, Kind.EqualsToken) && ts.isIdentifier(parent.left);
  return isStepped && isKept && isInJavaScript(node);
}
