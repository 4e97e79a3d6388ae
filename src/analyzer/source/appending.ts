/** What the way an assignment is written shows of what it does to an array's length. */
import { ts } from './typescript.js';
import { bare, resolveName } from './scopes.js';
import { usesOf } from './uses.js';

const { SyntaxKind: Kind } = ts;

function onlyRises({ parent }: ts.Node): boolean {
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === Kind.PlusEqualsToken;
  return 'operator' in parent && parent.operator === Kind.PlusPlusToken;
}

/** As in `list[xs.length + i]`, or in `list[n++]` after `let n = list.length`. */
export function startsAtALength(index: ts.Expression): boolean {
  const node = bare(index);
  if (ts.isPropertyAccessExpression(node)) return node.name.text === 'length';
  if (ts.isPostfixUnaryExpression(node) || ts.isPrefixUnaryExpression(node))
    return node.operator === Kind.PlusPlusToken && startsAtALength(node.operand);
  if (ts.isBinaryExpression(node))
    return (
      node.operatorToken.kind === Kind.PlusToken && [node.left, node.right].some(startsAtALength)
    );
  const declaration = ts.isIdentifier(node) ? resolveName(node) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration.node)) return false;
  const { initializer, name } = declaration.node;
  const rises = usesOf(declaration).every(
    (use) => !use.assigns || use.node === name || onlyRises(use.node),
  );
  if (!rises || !initializer || initializer.end > node.pos) return false;
  return ts.isIdentifier(name) ? startsAtALength(initializer) : declaration.name === 'length';
}

/** As `list.length--`, `list.length = Math.min(list.length, n)` and `if (list.length > n) list.length = n`. */
export function shortens(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node))
    return 'operator' in node && node.operator === Kind.MinusMinusToken;
  const [length, value] = [node.left.getText(), bare(node.right)];
  if (node.operatorToken.kind === Kind.MinusEqualsToken) return ts.isNumericLiteral(value);
  if (node.operatorToken.kind !== Kind.EqualsToken) return false;
  if (ts.isCallExpression(value) && value.expression.getText() === 'Math.min')
    return value.arguments.some((limit) => limit.getText() === length);
  const { parent } = node.parent;
  return (
    ts.isIfStatement(parent) &&
    parent.thenStatement === node.parent &&
    parent.expression.getText() === `${length} > ${value.getText()}`
  );
}
