/** What to call the type of an object literal in generated code. */
import { ts } from './typescript.js';

/** The interface or alias that the place of a literal is declared with. */
function declaredName(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  const type = ts.isObjectLiteralExpression(node) ? checker.getContextualType(node) : undefined;
  const wanted = type && checker.getNonNullableType(type);
  const symbol = wanted?.aliasTypeArguments
    ? wanted.symbol
    : (wanted?.aliasSymbol ?? wanted?.symbol);
  const isNamed = symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
  return isNamed ? symbol.name : undefined;
}

/** The variable, property or function that it is given to. What is gathered in `alarms` is an `alarmsItem`. */
function holderName(node: ts.Node): string {
  let isItem = false;
  for (let around = node.parent; around; around = around.parent) {
    const callee = ts.isCallExpression(around) ? around.expression : undefined;
    const method = callee && ts.isPropertyAccessExpression(callee) ? callee : undefined;
    if (method?.name.text === 'push' && ts.isIdentifier(method.expression))
      return `${method.expression.text}Item`;
    isItem ||=
      ts.isArrayLiteralExpression(around) || /^(map|flatMap|from)$/.test(method?.name.text ?? '');
    if (
      ts.isBinaryExpression(around) &&
      around.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      ts.isIdentifier(around.left)
    )
      return around.left.text + (isItem ? 'Item' : '');
    const { name } = around as ts.NamedDeclaration;
    if (name === undefined || !ts.isIdentifier(name) || ts.isPropertyAccessExpression(around))
      continue;
    const isFunction =
      ts.isFunctionLike(around) ||
      (ts.isVariableDeclaration(around) && ts.isFunctionLike(around.initializer));
    return name.text + (isItem ? 'Item' : isFunction ? 'Result' : '');
  }
  return 'object';
}

const names = new WeakMap<ts.Node, string>();

/** Without a checker, which has not read the library, only the syntax around it counts. */
export function typeNameFor(node: ts.Node, checker: ts.TypeChecker | undefined): string {
  const name = names.get(node) ?? (checker && declaredName(node, checker)) ?? holderName(node);
  names.set(node, name);
  return name;
}
