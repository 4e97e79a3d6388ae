/** Which declaration each name means. The type checker is not asked, as it would have to read the whole engine. */
import { selfCallingFunction } from './circles.js';
import { ts } from './typescript.js';
import { formatOf, isStrict } from './formats.js';

export interface Declaration {
  readonly name: string;
  readonly node: ts.Node;
  readonly kind: 'const' | 'let' | 'var' | 'parameter' | 'function' | 'class' | 'enum' | 'import';
  /** The function, block, loop or file that it belongs to. */
  readonly scope: ts.Node;
}

export type FunctionNode = ts.FunctionLikeDeclaration;

export function isFunctionNode(node: ts.Node): node is FunctionNode {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return (
    ts.canHaveModifiers(node) &&
    ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) === true
  );
}

export function namesIn(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) =>
    ts.isBindingElement(element) ? namesIn(element.name) : [],
  );
}

/** A namespace that holds more than types. */
export function isValueNamespace(node: ts.Node): node is ts.ModuleDeclaration {
  if (!ts.isModuleDeclaration(node) || node.body === undefined) return false;
  const inside: readonly ts.Node[] = ts.isModuleBlock(node.body)
    ? node.body.statements
    : [node.body];
  return inside.some((part) =>
    ts.isModuleDeclaration(part)
      ? isValueNamespace(part)
      : !ts.isInterfaceDeclaration(part) && !ts.isTypeAliasDeclaration(part),
  );
}

function kindOf(list: ts.VariableDeclarationList): Declaration['kind'] {
  return list.flags & ts.NodeFlags.Const ? 'const' : list.flags & ts.NodeFlags.Let ? 'let' : 'var';
}

/** Whether a function names its own `arguments`. */
function namesArguments(node: ts.Node): boolean {
  if (ts.isIdentifier(node))
    return node.text === 'arguments' && (node.parent as ts.NamedDeclaration).name !== node;
  const isOwn = (child: ts.Node): boolean => !isFunctionNode(child) || ts.isArrowFunction(child);
  return ts.forEachChild(node, (child) => isOwn(child) && namesArguments(child)) === true;
}

/** The blocks of one name make one namespace. */
function blocksOf(namespace: ts.ModuleDeclaration): ts.ModuleBlock[] {
  const pathOf = (node: ts.Node): string =>
    ts.isSourceFile(node)
      ? ''
      : pathOf(node.parent) + (ts.isModuleDeclaration(node) ? `.${node.name.text}` : '');
  const within = (node: ts.Node): ts.ModuleBlock[] => {
    if (ts.isModuleDeclaration(node)) return node.body ? within(node.body) : [];
    if (ts.isSourceFile(node)) return node.statements.flatMap(within);
    return ts.isModuleBlock(node) ? [node, ...node.statements.flatMap(within)] : [];
  };
  return within(namespace.getSourceFile()).filter((block) => pathOf(block) === pathOf(namespace));
}

/** Whether a namespace makes the declaration one of its properties. */
export function isNamespaceMember({ node, scope }: Declaration): boolean {
  if (ts.isModuleDeclaration(scope)) return true;
  const flags = ts.isModuleBlock(scope) ? ts.getCombinedModifierFlags(node as ts.Declaration) : 0;
  return (flags & ts.ModifierFlags.Export) !== 0;
}

/** What Node passes to a CommonJS module. */
const WRAPPER = ['module', 'exports', 'require'];

function collect(scope: ts.Node): Map<string, Declaration> {
  const found = new Map<string, Declaration>();
  const add = (
    name: ts.BindingName | undefined,
    node: ts.Node,
    kind: Declaration['kind'],
  ): void => {
    for (const { text } of name ? namesIn(name) : [])
      found.set(text, { name: text, node, kind, scope });
  };
  const addImplicit = (name: string, node: ts.Node, kind: Declaration['kind']): void =>
    void found.set(name, { name, node, kind, scope });
  const addList = (list: ts.VariableDeclarationList, hoisted: boolean): void => {
    if ((kindOf(list) === 'var') !== hoisted) return;
    for (const declaration of list.declarations) {
      const code = isModuleScope(scope) ? undefined : selfCallingFunction(declaration);
      add(declaration.name, code ?? declaration, code ? 'function' : kindOf(list));
    }
  };
  const addHoisted = (node: ts.Node): void => {
    if (ts.isVariableDeclarationList(node)) addList(node, true);
    else if (!ts.isFunctionLike(node) && !ts.isExpression(node) && !ts.isModuleDeclaration(node))
      ts.forEachChild(node, addHoisted);
  };
  const addStatement = (node: ts.Statement): void => {
    if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return;
    if (ts.isVariableStatement(node)) addList(node.declarationList, false);
    else if (ts.isFunctionDeclaration(node) && node.body) add(node.name, node, 'function');
    else if (ts.isClassDeclaration(node)) add(node.name, node, 'class');
    else if (ts.isEnumDeclaration(node)) add(node.name, node, 'enum');
    else if (ts.isImportEqualsDeclaration(node)) add(node.name, node, 'const');
    else if (isValueNamespace(node)) {
      // It may add to a function, a class, an enum or an earlier block.
      if (!found.has(node.name.text)) add(node.name as ts.Identifier, node, 'const');
    } else if (ts.isImportDeclaration(node) && node.importClause) {
      const { name, namedBindings } = node.importClause;
      add(name, node.importClause, 'import');
      const items =
        namedBindings && ts.isNamedImports(namedBindings)
          ? namedBindings.elements
          : [namedBindings];
      for (const item of items) if (item) add(item.name, item, 'import');
    }
  };

  if (isFunctionNode(scope)) {
    if (ts.isFunctionExpression(scope)) add(scope.name, scope, 'function');
    if (scope.body && !ts.isArrowFunction(scope) && namesArguments(scope))
      addImplicit('arguments', scope.body, 'parameter');
    if (scope.body) addHoisted(scope.body);
    for (const parameter of scope.parameters) add(parameter.name, parameter, 'parameter');
  } else if (ts.isSourceFile(scope) || ts.isBlock(scope)) {
    if (ts.isSourceFile(scope) && formatOf(scope) === 'commonjs')
      for (const name of WRAPPER) addImplicit(name, scope, 'var');
    if (ts.isSourceFile(scope)) addHoisted(scope);
    scope.statements.forEach(addStatement);
  } else if (ts.isModuleBlock(scope)) {
    addHoisted(scope);
    scope.statements.forEach(addStatement);
  } else if (ts.isModuleDeclaration(scope)) {
    if (scope.body && isValueNamespace(scope.body)) addStatement(scope.body);
    for (const block of blocksOf(scope))
      for (const [name, member] of declarationsIn(block))
        if (isNamespaceMember(member)) found.set(name, member);
  } else if (ts.isClassExpression(scope)) {
    add(scope.name, scope, 'class');
  } else if (ts.isCaseBlock(scope)) {
    for (const clause of scope.clauses) clause.statements.forEach(addStatement);
  } else if (ts.isForStatement(scope) || ts.isForOfStatement(scope) || ts.isForInStatement(scope)) {
    if (scope.initializer && ts.isVariableDeclarationList(scope.initializer))
      addList(scope.initializer, false);
  } else if (ts.isEnumDeclaration(scope)) {
    for (const member of scope.members)
      if (ts.isIdentifier(member.name)) add(member.name, member, 'const');
  } else if (ts.isCatchClause(scope) && scope.variableDeclaration) {
    add(scope.variableDeclaration.name, scope.variableDeclaration, 'let');
  }
  return found;
}

const scopes = new WeakMap<ts.Node, Map<string, Declaration>>();

export function declarationsIn(scope: ts.Node): ReadonlyMap<string, Declaration> {
  let found = scopes.get(scope);
  if (found === undefined) scopes.set(scope, (found = collect(scope)));
  return found;
}

const resolved = new WeakMap<ts.Identifier, Declaration | null>();

/** Undefined for a global, such as Math. */
export function resolveName(identifier: ts.Identifier): Declaration | undefined {
  let declaration = resolved.get(identifier);
  if (declaration === undefined) {
    for (let scope = identifier.parent; scope && !declaration; scope = scope.parent) {
      if (ts.isModuleDeclaration(scope) && scope.name === identifier) continue;
      if (!ts.isExpression(scope) || isFunctionNode(scope) || ts.isClassExpression(scope))
        declaration = declarationsIn(scope).get(identifier.text);
    }
    resolved.set(identifier, declaration ?? null);
  }
  return declaration ?? undefined;
}

function isModuleScope(scope: ts.Node): boolean {
  return ts.isSourceFile(scope) || ts.isModuleBlock(scope) || ts.isModuleDeclaration(scope);
}

export function isModuleLevel(declaration: Declaration): boolean {
  return isModuleScope(declaration.scope);
}

/** The `arguments` of a function that names it. */
export function argumentsOf(code: ts.Node): Declaration | undefined {
  const found = declarationsIn(code).get('arguments');
  return found && ts.isBlock(found.node) ? found : undefined;
}

/** The name by which a function or class expression knows itself. */
export function ownNameOf(code: ts.Node): Declaration | undefined {
  const { name } = code as ts.NamedDeclaration;
  const found = name && ts.isIdentifier(name) ? declarationsIn(code).get(name.text) : undefined;
  return found?.node === code ? found : undefined;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

/** The expression inside any parentheses and type assertions. */
export function bare(node: ts.Expression): ts.Expression {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node);
  return wraps ? bare(node.expression) : node;
}

/** The text of a binary expression's operator, and '' for any other node. */
export function operatorOf(node: ts.Node): string {
  return (ts.isBinaryExpression(node) && ts.tokenToString(node.operatorToken.kind)) || '';
}

/** The names that a statement or a declaration brings into its scope. */
export function declaredBy(node: ts.Node): Declaration[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredBy);
  const isNamed =
    isValueNamespace(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node);
  const names = ts.isVariableDeclaration(node)
    ? namesIn(node.name)
    : isNamed && node.name
      ? [node.name as ts.Identifier]
      : [];
  return names.flatMap((name) => resolveName(name) ?? []);
}

/** Outside strict mode, a function that is declared in a block is a variable of the function around it too. */
export function isDeclaredInBlock(name: ts.Identifier): boolean {
  const declares = (node: ts.Node): boolean =>
    ts.isFunctionLike(node)
      ? ts.isFunctionDeclaration(node) && node.name?.text === name.text
      : !ts.isExpression(node) && ts.forEachChild(node, declares) === true;
  const hasIt = (around: ts.Node): boolean =>
    (isFunctionNode(around) || ts.isSourceFile(around)) &&
    ts.forEachChild(around, declares) === true;
  return !isStrict(name) && ts.findAncestor(name, hasIt) !== undefined;
}
