/** Which branches there are to reach: those of the code that the entry points can lead to. */
import { ts } from 'ts-morph';
import { isInPackage } from '../../analyzer/source/resolution.js';
import { bare, isFunctionNode, operatorOf } from '../../analyzer/source/scopes.js';
import type { EntryPoint } from '../../interface/index.js';
import { Links, isMention, valueOf, type Resolver } from './links.js';
import type { Hits } from './probes.js';
import { ownerOf } from './probing.js';
import { Settled } from './settled.js';
import { branchKey, outcomesOf, placeText, type Site, type Sites } from './sites.js';

export interface Branch {
  readonly site: Site;
  readonly outcome: boolean;
  readonly hits: number;
}

/** Whether a comment on its first line says that no input can get there. */
function isExcused(node: ts.Node): boolean {
  const file = node.getSourceFile();
  const line = file.text.slice(node.getStart(), file.getLineEndOfPosition(node.getStart()));
  return /\/[/*]\s*statcoder:\s*unreachable\b/.test(line);
}

/** Walks the live code, from the entry points and from whatever is known to have run. */
class Walk {
  readonly nodes = new Set<ts.Node>();
  private readonly usedNames = new Set<string>();
  private readonly idleMembers = new Map<string, ts.Node[]>();

  /** `canBe` says whether a condition can have an outcome. */
  constructor(
    private readonly links: Links,
    private readonly canBe: (condition: ts.Node, outcome: boolean) => boolean,
  ) {}

  visit(node: ts.Node | undefined): void {
    if (!node || this.nodes.has(node) || (ts.isTypeNode(node) && !ts.isExpression(node))) return;
    this.nodes.add(node);
    if (ts.isClassLike(node)) return this.members(node);
    if (ts.isBlock(node) || ts.isCaseOrDefaultClause(node)) return this.statements(node);
    if (ts.isIfStatement(node))
      return this.choice(node.expression, node.thenStatement, node.elseStatement);
    if (ts.isConditionalExpression(node))
      return this.choice(node.condition, node.whenTrue, node.whenFalse);
    if (ts.isBinaryExpression(node) && operatorOf(node) === '&&')
      return this.choice(node.left, node.right, undefined);
    if (ts.isBinaryExpression(node) && operatorOf(node) === '||')
      return this.choice(node.left, undefined, node.right);
    if (ts.isPropertyAccessExpression(node)) this.useName(node.name.text);
    if (ts.isPropertyAccessExpression(node) || isMention(node)) {
      const declaration = this.links.declarationOf(node);
      const value = declaration && valueOf(declaration);
      if (value && (isFunctionNode(value) || ts.isClassLike(value))) this.visit(value);
    }
    ts.forEachChild(node, (child) => this.visit(child));
  }

  private choice(condition: ts.Expression, whenTrue?: ts.Node, whenFalse?: ts.Node): void {
    this.visit(condition);
    if (this.mayGive(condition, true)) this.visit(whenTrue);
    if (this.mayGive(condition, false)) this.visit(whenFalse);
  }

  private mayGive(condition: ts.Expression, outcome: boolean): boolean {
    const node = bare(condition);
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
      return this.mayGive(node.operand, !outcome);
    const operator = operatorOf(node);
    if (!ts.isBinaryExpression(node) || !['&&', '||'].includes(operator))
      return this.canBe(node, outcome);
    const [left, right] = [node.left, node.right].map((side) => this.mayGive(side, outcome));
    return outcome === (operator === '&&') ? left && right : left || right;
  }

  private statements(node: ts.Block | ts.CaseOrDefaultClause): void {
    if (ts.isCaseClause(node)) this.visit(node.expression);
    if (!this.canBe(node, true)) return;
    for (const statement of node.statements) {
      if (!ts.isFunctionDeclaration(statement)) this.visit(statement);
      if (!this.mayGoOn(statement)) return;
    }
  }

  private mayGoOn(node: ts.Statement | undefined): boolean {
    if (node === undefined) return true;
    if (ts.isBlock(node)) return node.statements.every((inner) => this.mayGoOn(inner));
    if (!ts.isIfStatement(node)) return !ts.isReturnStatement(node) && !ts.isThrowStatement(node);
    return (
      (this.mayGive(node.expression, true) && this.mayGoOn(node.thenStatement)) ||
      (this.mayGive(node.expression, false) && this.mayGoOn(node.elseStatement))
    );
  }

  /** A method is live if its class is, and live code names it. */
  private members(node: ts.ClassLikeDeclaration): void {
    for (const clause of node.heritageClauses ?? []) this.visit(clause);
    for (const member of node.members) {
      const name = isFunctionNode(member) ? member.name?.getText() : undefined;
      if (name === undefined || this.usedNames.has(name)) this.visit(member);
      else this.idleMembers.set(name, [...(this.idleMembers.get(name) ?? []), member]);
    }
  }

  private useName(name: string): void {
    if (this.usedNames.has(name)) return;
    this.usedNames.add(name);
    for (const member of this.idleMembers.get(name) ?? []) this.visit(member);
  }
}

export class Census {
  readonly settled: Settled;
  private readonly links: Links;
  private readonly main: ts.SourceFile;
  private readonly entryNodes = new Map<ts.Node, EntryPoint[]>();

  /** The files must have been loaded. */
  constructor(
    private readonly sites: Sites,
    resolve: Resolver,
    main: string,
    entries: readonly EntryPoint[],
  ) {
    this.links = new Links(sites, resolve);
    this.main = sites.files.get(main) as ts.SourceFile;
    for (const entry of entries) {
      const declaration = this.links.exportOf(this.main, entry.name);
      const node = declaration && valueOf(declaration);
      if (node) this.entryNodes.set(node, [...(this.entryNodes.get(node) ?? []), entry]);
    }
    this.settled = new Settled(sites.files.values(), this.links, this.entryNodes);
  }

  /** The file and line where an entry point starts. */
  placeOf(entry: EntryPoint): string {
    const [node] = [...this.entryNodes].find(([, entries]) => entries.includes(entry)) ?? [];
    return placeText(this.sites.placeOf(node ?? this.main));
  }

  /** Nobody can add a test to a package, or excuse a line of it, so its branches are not counted. */
  private isOwn({ node }: Site): boolean {
    return !isInPackage(this.sites.pathOf(node), this.sites.pathOf(this.main));
  }

  /** A condition that no input can change is no branch, and the code that it rules out has none. */
  branches(hits: Hits): Branch[] {
    const hitsOf = ({ id }: Site, outcome: boolean): number =>
      hits.get(branchKey(id, outcome)) ?? 0;
    const ran = (site: Site): boolean => hitsOf(site, true) + hitsOf(site, false) > 0;
    const all = this.sites.all.filter((site) => site.id === site.written && this.isOwn(site));
    const settled = new Map(all.filter((site) => this.settled.has(site)).map((s) => [s.node, s]));
    const walk = new Walk(this.links, (condition, outcome) => {
      const site = settled.get(condition);
      if (site === undefined || hitsOf(site, outcome) > 0) return true;
      return site.kind === 'condition' && !ran(site);
    });
    for (const node of this.entryNodes.keys()) walk.visit(node);
    for (const site of all) if (site.kind === 'function' && ran(site)) walk.visit(site.node);

    const live = all.filter(
      (site) =>
        site.kind !== 'hidden' &&
        !settled.has(site.node) &&
        (walk.nodes.has(site.node) || ran(site)),
    );
    const branching = new Set(live.map(({ kind, node }) => kind !== 'function' && ownerOf(node)));
    return live
      .filter(({ kind, node }) => kind !== 'function' || !branching.has(node))
      .flatMap((site) =>
        outcomesOf(site).map((outcome) => ({ site, outcome, hits: hitsOf(site, outcome) })),
      )
      .filter(({ site, hits: count }) => count > 0 || !isExcused(site.node));
  }
}
