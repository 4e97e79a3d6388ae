/** Where variables are read, assigned and captured. */
import { ts } from './typescript.js';
import {
  bare,
  contains,
  isFunctionNode,
  isModuleLevel,
  resolveName,
  type Declaration,
} from './scopes.js';

export interface Use {
  readonly node: ts.Identifier;
  readonly declaration: Declaration;
  readonly assigns: boolean;
}

interface Uses {
  readonly variables: readonly Use[];
  /** Each `this` and `super` that is not inside another function with its own. */
  readonly selves: readonly ts.Node[];
}

export function isAssignmentOperator(kind: ts.SyntaxKind): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return parent.left === node && isAssignmentOperator(parent.operatorToken.kind);
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return (
      parent.operator === ts.SyntaxKind.PlusPlusToken ||
      parent.operator === ts.SyntaxKind.MinusMinusToken
    );
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === node;
  if (ts.isShorthandPropertyAssignment(parent))
    return parent.name === node && isAssigned(parent.parent);
  if (ts.isPropertyAssignment(parent) || ts.isSpreadAssignment(parent))
    return isAssigned(parent.parent);
  const passesOn =
    (ts.isExpression(parent) && bare(parent) !== parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent);
  return passesOn && isAssigned(parent);
}

function givesValue({ initializer, parent: { parent } }: ts.VariableDeclaration): boolean {
  return initializer !== undefined || ts.isForInStatement(parent) || ts.isForOfStatement(parent);
}

function addUse(node: ts.Identifier, variables: Use[]): void {
  const parent = node.parent as ts.Node & {
    name?: ts.Node;
    propertyName?: ts.Node;
    label?: ts.Node;
  };
  if (parent.propertyName === node || parent.label === node) return;
  const declares = parent.name === node && !ts.isShorthandPropertyAssignment(parent);
  if (declares && !ts.isVariableDeclaration(parent) && !ts.isBindingElement(parent)) return;
  const declaration = resolveName(node);
  // The initialiser of a `var` is an assignment to a variable that is already there.
  const redeclares =
    declaration?.kind === 'var' ||
    (declaration?.kind === 'function' && ts.isFunctionDeclaration(declaration.node)) ||
    (declaration?.kind === 'parameter' && !contains(declaration.node, node));
  const isEmpty = ts.isVariableDeclaration(parent) && declares && !givesValue(parent);
  if (declaration && (!declares || redeclares) && !isEmpty)
    variables.push({ node, declaration, assigns: declares || isAssigned(node) });
}

function isBaseClass({ parent }: ts.Node): boolean {
  return (
    ts.isHeritageClause(parent) &&
    parent.token === ts.SyntaxKind.ExtendsKeyword &&
    ts.isClassLike(parent.parent)
  );
}

const cache = new WeakMap<ts.Node, Uses>();

export function usesIn(root: ts.Node): Uses {
  const known = cache.get(root);
  if (known) return known;
  const variables: Use[] = [];
  const selves: ts.Node[] = [];
  const visit = (node: ts.Node, sharesThis: boolean): void => {
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword) {
      if (sharesThis) selves.push(node);
    } else if (ts.isIdentifier(node)) {
      addUse(node, variables);
    } else if (!ts.isTypeNode(node) || isBaseClass(node)) {
      const hasOwnThis =
        node !== root &&
        (ts.isClassLike(node) || (isFunctionNode(node) && !ts.isArrowFunction(node)));
      ts.forEachChild(node, (child) => visit(child, sharesThis && !hasOwnThis));
    }
  };
  visit(root, true);
  cache.set(root, { variables, selves });
  return { variables, selves };
}

const free = new WeakMap<ts.Node, readonly Declaration[]>();

/** The local variables of enclosing functions that a function or class needs, also through those that it uses. */
export function freeVariables(
  node: ts.Node,
  isHeld?: (declaration: Declaration) => boolean,
): readonly Declaration[] {
  const known = isHeld ? undefined : free.get(node);
  if (known) return known;
  const found = new Set<Declaration>();
  const bodies = new Set<ts.Node>([node]);
  for (const body of bodies) {
    for (const { declaration } of usesIn(body).variables) {
      if (isModuleLevel(declaration) || contains(body, declaration.scope)) continue;
      if (isHeld?.(declaration)) continue;
      if (declaration.kind === 'function' || declaration.kind === 'class')
        bodies.add(declaration.node);
      if (declaration.kind !== 'function') found.add(declaration);
    }
  }
  if (!isHeld) free.set(node, [...found]);
  return [...found];
}

export interface Usage {
  readonly assigned: boolean;
  /** Whether a closure must share the variable, as a copy of its value could go stale. */
  readonly shared: boolean;
  /** Whether a closure takes it before its declaration has run. */
  readonly early: boolean;
  /** Whether it is a `var` that nothing uses before its initialiser has run, and so is as good as a `let`. */
  readonly isUnhoisted: boolean;
}

const usages = new WeakMap<Declaration, Usage>();
const grouped = new WeakMap<ts.Node, Map<Declaration, Use[]>>();

export function usesOf(declaration: Declaration): readonly Use[] {
  let groups = grouped.get(declaration.scope);
  if (groups === undefined) {
    grouped.set(declaration.scope, (groups = new Map()));
    for (const use of usesIn(declaration.scope).variables) {
      const group = groups.get(use.declaration);
      if (group) group.push(use);
      else groups.set(use.declaration, [use]);
    }
  }
  return groups.get(declaration) ?? [];
}

/** The outermost node that passes `test`, around `node` and strictly inside `scope`. */
function outermost(
  node: ts.Node,
  scope: ts.Node,
  test: (node: ts.Node) => boolean,
): ts.Node | undefined {
  let found: ts.Node | undefined;
  for (let around = node; around !== scope; around = around.parent)
    if (test(around)) found = around;
  return found;
}

function isCode(node: ts.Node): boolean {
  return isFunctionNode(node) || ts.isClassLike(node);
}

/** These take their variables where they are named, and not where they are written. */
function capturesAtUse(node: ts.Node): boolean {
  return ts.isFunctionDeclaration(node) || ts.isClassLike(node);
}

/** Where any of a scope's own functions is first named, outside them all. */
function firstMention(scope: ts.Node): number {
  const mentions = usesIn(scope).variables.filter(
    ({ node, declaration }) =>
      declaration.kind === 'function' &&
      contains(scope, declaration.scope) &&
      !outermost(node, scope, isHoisted),
  );
  return mentions.reduce((first, { node }) => Math.min(first, node.pos), Infinity);
}

function isHoisted(node: ts.Node): boolean {
  const name =
    isFunctionNode(node) && ts.isVariableDeclaration(node.parent) ? node.parent.name : undefined;
  return (
    capturesAtUse(node) || (!!name && ts.isIdentifier(name) && resolveName(name)?.node === node)
  );
}

/** False for the callback of an array method, which is done with when the method is. */
function mayBeKept(node: ts.Node): boolean {
  const callee = ts.isCallExpression(node.parent) ? node.parent.expression : node;
  const isVisitor =
    ts.isPropertyAccessExpression(callee) &&
    /^(forEach|map|filter|reduce|some|every)$/.test(callee.name.text);
  return isCode(node) && !isVisitor;
}

function needsNoHoisting(declaration: Declaration): boolean {
  const { kind, node, scope } = declaration;
  if (kind !== 'var' || isModuleLevel(declaration) || !ts.isVariableDeclaration(node)) return false;
  const holder = node.parent.parent;
  const block = ts.isVariableStatement(holder) ? holder.parent : holder;
  const isBlock = ts.isBlock(block) || (block === holder && ts.isIterationStatement(block, false));
  if (!isBlock || !givesValue(node) || !ts.isIdentifier(node.name)) return false;
  const isRepeated = outermost(node, scope, (around) => ts.isIterationStatement(around, false));
  const start =
    ts.isForInStatement(block) || ts.isForOfStatement(block) ? block.statement.pos : node.end;
  return usesOf(declaration).every(({ node: use }) => {
    if (use === node.name) return true;
    if (ts.isVariableDeclaration(use.parent) && use.parent.name === use) return false;
    if (!contains(block, use) || (isRepeated && outermost(use, scope, mayBeKept))) return false;
    return outermost(use, scope, isHoisted) ? firstMention(scope) >= start : use.pos >= start;
  });
}

export function usageOf(declaration: Declaration): Usage {
  const known = usages.get(declaration);
  if (known) return known;
  const { scope } = declaration;
  const uses = usesOf(declaration);
  const closures = uses.flatMap((use) => outermost(use.node, scope, isCode) ?? []);
  const isUnhoisted = needsNoHoisting(declaration);
  const assignments = uses
    .filter((use) => use.assigns && !(isUnhoisted && use.node.parent === declaration.node))
    .map((use) => use.node);
  const mayFollow = (assignment: ts.Node, closure: ts.Node): boolean => {
    // Each pass of a `for` has its own variable, which the update assigns before any closure sees it.
    const inUpdate =
      ts.isForStatement(scope) && scope.incrementor && contains(scope.incrementor, assignment);
    if (inUpdate && contains(scope.statement, closure)) return false;
    if (capturesAtUse(closure) || outermost(assignment, scope, isCode)) return true;
    const statement = ts.findAncestor(assignment, ts.isStatement) ?? assignment;
    const loop = outermost(assignment, scope, (node) => ts.isIterationStatement(node, false));
    return (loop ?? statement).end > closure.pos;
  };
  const early =
    (declaration.kind === 'const' || declaration.kind === 'let') &&
    closures.some((closure) => !capturesAtUse(closure) && closure.pos < declaration.node.end);
  const shared =
    early || closures.some((closure) => assignments.some((node) => mayFollow(node, closure)));
  const usage = { assigned: assignments.length > 0, shared, early, isUnhoisted };
  usages.set(declaration, usage);
  return usage;
}
