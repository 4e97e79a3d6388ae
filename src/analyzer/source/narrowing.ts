/**
 * Spares TypeScript's checker the walks that can tell it nothing.
 *
 * For each use of a variable it walks back through the flow graph, to see whether the type is narrowed
 * there. At each `total += …` on the way it walks back again, to see whether that can be reached, and at
 * each join it searches the joins that it has seen. So a function's check takes the cube of its length.
 * Yet most variables surely have their declared type until something tests or assigns them.
 */
import { ts } from './typescript.js';
import { operatorOf, resolveName, type Declaration } from './scopes.js';
import { isAssigned, usesIn, usesOf, type Use } from './uses.js';

/** Where the walk starts. The field is TypeScript's own: were it renamed, the check would only be slower. */
interface InFlow {
  flowNode?: unknown;
}

type Mention = Pick<Use, 'node' | 'assigns'>;

const ARITHMETIC = /^([-+*/%&|^]|\*\*|<<|>>>?)=?$/;
const ORDER = /^[<>]=?$/;

function isArithmetic(node: ts.Expression): boolean {
  if (ts.isPrefixUnaryExpression(node)) return node.operator !== ts.SyntaxKind.ExclamationToken;
  return ts.isNumericLiteral(node) || ARITHMETIC.test(operatorOf(node));
}

function declaredType({ node }: Declaration): ts.TypeNode | undefined {
  if (ts.isParameter(node)) return node.questionToken ? undefined : node.type;
  return ts.isVariableDeclaration(node) ? (node.type ?? ts.getJSDocType(node)) : undefined;
}

function isArray(declaration: Declaration | undefined): boolean {
  return declaration !== undefined && declaredType(declaration)?.kind === ts.SyntaxKind.ArrayType;
}

/** Whether the syntax alone shows a number or an array, and so no union, which an assignment would narrow. */
function isPlain(declaration: Declaration): boolean {
  const type = declaredType(declaration);
  if (type) return type.kind === ts.SyntaxKind.NumberKeyword || isArray(declaration);
  const { node } = declaration;
  return ts.isVariableDeclaration(node) && !!node.initializer && isArithmetic(node.initializer);
}

function startsAsDeclared(declaration: Declaration): boolean {
  const { node, kind, scope } = declaration;
  if (kind === 'import') return true;
  if (!ts.isParameter(node) && !ts.isVariableDeclaration(node)) return false;
  if (!ts.isIdentifier(node.name)) return false;
  if (ts.isParameter(node)) return node.initializer ? isPlain(declaration) : !!node.type;
  // A `var`, or a jump to a later case, can skip the initialiser, and only the walk finds that.
  const hasValue = node.initializer && kind !== 'var' && !ts.isCaseBlock(scope);
  return !!hasValue && isPlain(declaration);
}

function isMath(node: ts.Node): node is ts.Identifier {
  return ts.isIdentifier(node) && node.text === 'Math' && !resolveName(node);
}

/** Whether it is `Math.f` or an array's `push`, which are no guards or assertions. */
function testsNothing(callee: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(callee) || !ts.isIdentifier(callee.expression)) return false;
  const { expression: owner, name } = callee;
  return isMath(owner) || (name.text === 'push' && isArray(resolveName(owner)));
}

/** False where the value surely goes into no condition, type guard, assertion, switch or pattern. */
function mayBeTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isOptionalChain(parent)) return true;
  if (ts.isBinaryExpression(parent)) {
    const operator = operatorOf(parent);
    if (operator !== '=') return !ARITHMETIC.test(operator) && !ORDER.test(operator);
    const { left } = parent;
    const isPattern = ts.isArrayLiteralExpression(left) || ts.isObjectLiteralExpression(left);
    return isPattern || !ts.isExpressionStatement(parent.parent);
  }
  if (ts.isPrefixUnaryExpression(parent)) return !isArithmetic(parent);
  if (ts.isCallExpression(parent)) {
    const callee = parent.expression;
    if (testsNothing(callee)) return false;
    return !(callee === node && ts.isIdentifier(node)) && mayBeTested(parent);
  }
  if (ts.isElementAccessExpression(parent))
    return parent.expression === node && mayBeTested(parent);
  if (ts.isParenthesizedExpression(parent) || ts.isPropertyAccessExpression(parent))
    return mayBeTested(parent);
  return !(
    ts.isPostfixUnaryExpression(parent) ||
    ts.isNewExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isForOfStatement(parent) ||
    ts.isReturnStatement(parent)
  );
}

/** The place in the text after which no test can narrow this use. */
function endOfReach(use: ts.Node, declaration?: Declaration): number {
  // Within one statement, as in a `for`, control need not follow the order of the text.
  let { end } = ts.findAncestor(use, ts.isStatement) ?? use.getSourceFile();
  for (let node = use; node.parent && node !== declaration?.scope; node = node.parent) {
    // A `default`, and any case that it falls into, comes after the tests of all cases.
    if (ts.isCaseBlock(node)) end = node.end;
    // Code that runs later may ask a constant that holds the result of a later test.
    if (declaration && (ts.isFunctionLike(node) || ts.isClassLike(node))) return Infinity;
  }
  return end;
}

/** `uses` are all those of one variable, in the order of the text. */
function skipWalks(uses: readonly Mention[], declaration?: Declaration): void {
  const mayBeAssigned = declaration !== undefined && isPlain(declaration);
  // An assignment at the end of a loop reaches the uses before it, which a test cannot narrow.
  if (!mayBeAssigned && uses.some(({ assigns }) => assigns)) return;
  const from = declaration?.node.end ?? 0;
  const to = uses.find(({ node }) => mayBeTested(node))?.node.pos ?? Infinity;
  for (const { node: use } of uses) {
    if (use.pos < from || endOfReach(use, declaration) > to) continue;
    (use as InFlow).flowNode = undefined;
    const { parent } = use;
    if (
      ts.isPropertyAccessExpression(parent) &&
      parent.name.text === 'length' &&
      isArray(declaration)
    )
      (parent as InFlow).flowNode = undefined;
  }
}

/** For a file that is bound, but not yet checked. The checker then gives those uses their declared type at once. */
export function skipIdleNarrowing(file: ts.SourceFile): void {
  for (const declaration of new Set(usesIn(file).variables.map((use) => use.declaration)))
    if (startsAsDeclared(declaration)) skipWalks(usesOf(declaration), declaration);

  const maths: Mention[] = [];
  const visit = (node: ts.Node): void =>
    void (isMath(node)
      ? maths.push({ node, assigns: isAssigned(node) })
      : ts.forEachChild(node, visit));
  visit(file);
  skipWalks(maths);
}
