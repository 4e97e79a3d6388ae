/** What a name means, across the user's files. */
import { ts } from 'ts-morph';
import { bare, declarationsIn, hasModifier, resolveName } from '../../analyzer/source/scopes.js';
import type { Declaration } from '../../analyzer/source/scopes.js';
import type { Sites } from './sites.js';

/** The path of the TypeScript file that an import names, if it names one. */
export type Resolver = (specifier: string, from: string) => string | undefined;

export function eachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  if (ts.isTypeNode(root) && !ts.isExpressionWithTypeArguments(root)) return;
  visit(root);
  ts.forEachChild(root, (child) => eachNode(child, visit));
}

/** Whether an identifier stands for a variable, and is not a declaration's or a property's name. */
export function isMention(node: ts.Node): node is ts.Identifier {
  const { name, propertyName } = node.parent as { name?: ts.Node; propertyName?: ts.Node };
  const isName = name === node && !ts.isShorthandPropertyAssignment(node.parent);
  return ts.isIdentifier(node) && !isName && propertyName !== node;
}

/** The function or class of a declaration, or what a constant is set to. */
export function valueOf({ kind, node }: Declaration): ts.Node | undefined {
  if (kind === 'function' || kind === 'class') return node;
  const isPlain = kind === 'const' && ts.isVariableDeclaration(node) && ts.isIdentifier(node.name);
  return isPlain && node.initializer ? bare(node.initializer) : undefined;
}

export class Links {
  constructor(
    private readonly sites: Sites,
    private readonly resolve: Resolver,
  ) {}

  /** For a name, or a member of `import * as module`. */
  declarationOf(node: ts.Node): Declaration | undefined {
    if (ts.isIdentifier(node)) return this.followed(resolveName(node));
    if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
    const module = resolveName(node.expression)?.node;
    return module && ts.isNamespaceImport(module)
      ? this.imported(module, node.name.text)
      : undefined;
  }

  exportOf(file: ts.SourceFile, name: string, open = new Set<ts.Node>()): Declaration | undefined {
    if (open.has(file)) return undefined;
    open.add(file);
    const own = declarationsIn(file);
    for (const statement of file.statements) {
      if (name === 'default' && hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
        return { name, node: statement, kind: 'function', scope: file };
      if (name === 'default' && ts.isExportAssignment(statement))
        return this.declarationOf(statement.expression);
      const clause = ts.isExportDeclaration(statement) && statement.exportClause;
      const item =
        clause && ts.isNamedExports(clause) && clause.elements.find((e) => e.name.text === name);
      if (!item) continue;
      const inner = (item.propertyName ?? item.name).text;
      return statement.moduleSpecifier
        ? this.imported(item, inner, open)
        : this.followed(own.get(inner));
    }
    const starred = file.statements.filter((s) => ts.isExportDeclaration(s) && !s.exportClause);
    return own.has(name)
      ? this.followed(own.get(name))
      : starred.map((star) => this.imported(star, name, open)).find(Boolean);
  }

  private followed(declaration: Declaration | undefined): Declaration | undefined {
    if (declaration?.kind !== 'import') return declaration;
    const { node } = declaration;
    if (ts.isImportClause(node)) return this.imported(node, 'default');
    if (!ts.isImportSpecifier(node)) return undefined;
    return this.imported(node, (node.propertyName ?? node.name).text);
  }

  /** `part` is inside the statement that names the module. */
  private imported(part: ts.Node, name: string, open?: Set<ts.Node>): Declaration | undefined {
    const statement = ts.findAncestor(part, (node) => 'moduleSpecifier' in node);
    const { text } = (statement as ts.ImportDeclaration).moduleSpecifier as ts.StringLiteral;
    const file = this.sites.files.get(this.resolve(text, this.sites.pathOf(part)) ?? '');
    return file && this.exportOf(file, name, open);
  }
}
