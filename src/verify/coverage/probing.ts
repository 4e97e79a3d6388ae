/** Puts a call of `Probes` at each site of a file. */
import { ts } from 'ts-morph';
import { directivesOf } from '../../analyzer/source/formats.js';
import {
  bare,
  hasModifier,
  isFunctionNode,
  operatorOf,
  resolveName,
} from '../../analyzer/source/scopes.js';
import type { Probes } from './probes.js';
import type { Relation, SiteKind, Sites } from './sites.js';

export const PROBES_NAME = '$$probes';

const { factory, SyntaxKind: Kind } = ts;
const RELATIONS: readonly string[] = ['<', '<=', '>', '>=', '==', '!=', '===', '!=='];

function probe(name: keyof Probes, ...args: (ts.Expression | number)[]): ts.Expression {
  return factory.createCallExpression(
    factory.createPropertyAccessExpression(factory.createIdentifier(PROBES_NAME), name),
    undefined,
    args.map((arg) => (typeof arg === 'number' ? factory.createNumericLiteral(arg) : arg)),
  );
}

/** The function or field initialiser that runs a node. What has none runs when the module loads. */
export function ownerOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    node,
    (around) =>
      isFunctionNode(around) ||
      (ts.isPropertyDeclaration(around) && !hasModifier(around, Kind.StaticKeyword)),
  );
}

/** Whether its outcome is that of the conditions inside it. */
function passesOutcomeOn(node: ts.Expression): boolean {
  const negates = ts.isPrefixUnaryExpression(node) && node.operator === Kind.ExclamationToken;
  return negates || bare(node) !== node || ['&&', '||'].includes(operatorOf(node));
}

/** Whether what runs next depends on this value's truth. */
function isTested(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
    return true;
  if (ts.isForStatement(parent) || ts.isConditionalExpression(parent))
    return parent.condition === node;
  if (!ts.isExpression(parent) || !passesOutcomeOn(parent)) return false;
  return (ts.isBinaryExpression(parent) && parent.left === node) || isTested(parent);
}

function isValue(node: ts.Node): node is ts.Expression {
  return ts.isExpression(node) && !ts.isTypeNode(node);
}

export class Prober {
  constructor(private readonly sites: Sites) {}

  /** `rewritten` is `node` with all that is inside it instrumented. */
  around(node: ts.Node, rewritten: ts.Node): ts.Node {
    if (ts.isNumericLiteral(node)) this.sites.literals.add(Number(node.text));
    if (ownerOf(node) === undefined) return rewritten;
    if (isFunctionNode(node)) return this.func(node, rewritten as typeof node);
    if (!isValue(node)) return this.statement(node, rewritten);
    const value = this.operation(node, rewritten as ts.Expression);
    const isPlain = !passesOutcomeOn(node) && !RELATIONS.includes(operatorOf(node));
    return isPlain && isTested(node)
      ? probe('truth', this.sites.add('condition', node), value)
      : value;
  }

  private entering(kind: SiteKind, node: ts.Node, rest: readonly ts.Statement[]): ts.Statement[] {
    const entry = factory.createExpressionStatement(probe('enter', this.sites.add(kind, node)));
    return rest.toSpliced(directivesOf(rest).length, 0, entry);
  }

  private func(node: ts.Node, rewritten: ts.FunctionLikeDeclaration): ts.Node {
    const { body } = rewritten;
    const replace = (child: ts.Node): ts.Node => {
      if (child !== body) return child;
      return ts.isBlock(body)
        ? factory.updateBlock(body, this.entering('function', node, body.statements))
        : factory.createComma(probe('enter', this.sites.add('function', node)), body);
    };
    return ts.visitEachChild(rewritten, replace, undefined);
  }

  private statement(node: ts.Node, rewritten: ts.Node): ts.Node {
    const withArm = (kind: SiteKind, body: ts.Statement): ts.Node => {
      const arm = factory.createBlock(this.entering(kind, node, [body]));
      return ts.visitEachChild(rewritten, (child) => (child === body ? arm : child), undefined);
    };
    if (ts.isForOfStatement(rewritten) || ts.isForInStatement(rewritten))
      return withArm('arm', rewritten.statement);
    if (ts.isCatchClause(rewritten)) return withArm('arm', rewritten.block);
    // Each pass of every loop must count a step.
    if (ts.isForStatement(rewritten) && !rewritten.condition) {
      const { initializer, incrementor, statement } = rewritten;
      const always = factory.createComma(probe('spend', 1), factory.createTrue());
      return factory.updateForStatement(rewritten, initializer, always, incrementor, statement);
    }
    if (!ts.isSwitchStatement(rewritten)) return rewritten;
    return this.cases(node as ts.SwitchStatement, rewritten);
  }

  private cases(node: ts.SwitchStatement, rewritten: ts.SwitchStatement): ts.Node {
    const slot = this.sites.all.length;
    const clauses = rewritten.caseBlock.clauses.map((clause, i) => {
      const written = node.caseBlock.clauses[i];
      if (ts.isDefaultClause(clause))
        return factory.updateDefaultClause(
          clause,
          this.entering('arm', written, clause.statements),
        );
      const label = probe('label', this.sites.add('arm', written, '==='), slot, clause.expression);
      return factory.updateCaseClause(clause, label, clause.statements);
    });
    return factory.updateSwitchStatement(
      rewritten,
      probe('subject', slot, rewritten.expression),
      factory.updateCaseBlock(rewritten.caseBlock, clauses),
    );
  }

  private operation(node: ts.Expression, rewritten: ts.Expression): ts.Expression {
    if (ts.isCallExpression(node) && ts.isCallExpression(rewritten))
      return this.call(node, rewritten);
    const operator = operatorOf(node);
    if (!ts.isBinaryExpression(rewritten) || !ts.isBinaryExpression(node)) return rewritten;
    const { left, operatorToken, right } = rewritten;
    const { sites } = this;
    if (/^(&|\||\^|<<|>>>?)=?$/.test(operator)) sites.hasBitOperators = true;
    if (RELATIONS.includes(operator))
      return probe('compare', sites.add('condition', node, operator as Relation), left, right);
    if (operator === '%') return probe('remainder', sites.add('hidden', node, '>='), left, right);
    if (operator === '??') {
      const tested = probe('absent', sites.add('absence', node.left), left);
      return factory.updateBinaryExpression(rewritten, tested, operatorToken, right);
    }
    if (!['&&=', '||=', '??='].includes(operator)) return rewritten;
    const arm = factory.createComma(probe('enter', sites.add('arm', node)), right);
    return factory.updateBinaryExpression(rewritten, left, operatorToken, arm);
  }

  private call(node: ts.CallExpression, rewritten: ts.CallExpression): ts.Expression {
    const { sites } = this;
    const callee = rewritten.expression;
    const written = node.expression;
    if (ts.isOptionalChain(node) || written.kind === Kind.SuperKeyword) return rewritten;
    const count = node.arguments.some(ts.isSpreadElement) ? NaN : node.arguments.length;
    if (ts.isPropertyAccessExpression(written) && ts.isPropertyAccessExpression(callee)) {
      const { expression: object, name } = written;
      const isMath = ts.isIdentifier(object) && object.text === 'Math' && !resolveName(object);
      if (isMath && count === 2 && ['min', 'max'].includes(name.text)) {
        const site = sites.add('hidden', node, name.text === 'min' ? '<' : '>');
        return probe('extreme', site, ...rewritten.arguments);
      }
      if (isMath) return rewritten;
      if (written.getText() === 'Number.isInteger' && count === 1)
        return probe('isInteger', sites.add('hidden', node, '==='), ...rewritten.arguments);
      const isOwn = object.kind !== Kind.SuperKeyword;
      if (isOwn && count === 1 && ['includes', 'indexOf'].includes(name.text)) {
        const method = factory.createStringLiteral(name.text);
        const site = sites.add('hidden', node, '===');
        return probe('lookUp', site, callee.expression, method, ...rewritten.arguments);
      }
    }
    return probe('returned', probe('calling', sites.calls++), rewritten);
  }
}
