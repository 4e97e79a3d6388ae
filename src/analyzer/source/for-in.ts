/** What the syntax shows of how a `for…in` uses its keys. */
import { ts } from './typescript.js';
import { contains, operatorOf, resolveName, type Declaration } from './scopes.js';
import { isAssigned, usesOf } from './uses.js';

function keyOf({ initializer }: ts.ForInStatement): ts.Node {
  return ts.isVariableDeclarationList(initializer) ? initializer.declarations[0].name : initializer;
}

/** Whether the key of a `for…in` serves only as an index or a number, so that it need not be a string. */
export function isKeyNumeric(loop: ts.ForInStatement): boolean {
  const [name, { statement }] = [keyOf(loop), loop];
  const declaration = ts.isIdentifier(name) ? resolveName(name) : undefined;
  const isNumeric = (node: ts.Node): boolean => {
    const { parent } = node;
    if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === node;
    if (ts.isCallExpression(parent))
      return /^(Number|parseFloat)$|\.hasOwnProperty(\.call)?$/.test(parent.expression.getText());
    if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.PlusToken;
    const operator = operatorOf(parent);
    return /^([-*/%|&^]|in)$/.test(operator);
  };
  const isOfOtherLoop = (node: ts.Node): boolean =>
    !contains(statement, node) &&
    ts.findAncestor(
      node,
      (around) =>
        ts.isIterationStatement(around, false) &&
        usesOf(declaration as Declaration).some(
          (use) =>
            use.assigns && use.node.end <= around.statement.pos && contains(around, use.node),
        ),
    ) !== undefined;
  return (
    declaration !== undefined &&
    usesOf(declaration).every(({ node, assigns }) =>
      assigns ? !contains(statement, node) : isNumeric(node) || isOfOtherLoop(node),
    )
  );
}

/** Whether a `for…in` only copies properties, as a transpiled spread does, so that their order does not matter. */
export function onlyCopies(loop: ts.ForInStatement): boolean {
  const [key, { statement }] = [keyOf(loop), loop];
  const isKey = (node: ts.Node | undefined): boolean => node?.getText() === key.getText();
  const matters = (node: ts.Node): boolean => {
    if (ts.isReturnStatement(node) || ts.isBreakStatement(node) || ts.isThrowStatement(node))
      return true;
    if (ts.isCallExpression(node)) {
      const isQuestion = /(hasOwn(Prop(erty)?)?(\.call)?|indexOf|includes)$/.test(
        node.expression.getText(),
      );
      const isDefinition =
        /^__defNormalProp$|defineProperty$/.test(node.expression.getText()) &&
        isKey(node.arguments[1]);
      if (!isQuestion && !isDefinition) return true;
    }
    const isTarget = ts.isExpression(node) && isAssigned(node);
    if (isTarget && !(ts.isElementAccessExpression(node) && isKey(node.argumentExpression)))
      return true;
    return ts.forEachChild(node, matters) === true;
  };
  return !matters(statement);
}

/** As `from[key]` is in `for (key in from) to[key] = from[key]`. */
export function isVisitedProperty({
  expression,
  argumentExpression,
}: ts.ElementAccessExpression): boolean {
  const loop = ts.findAncestor(expression, ts.isForInStatement);
  if (!loop || loop.expression.getText() !== expression.getText()) return false;
  return keyOf(loop).getText() === argumentExpression.getText() && onlyCopies(loop);
}
