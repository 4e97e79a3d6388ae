/** Rewrites the few operations whose meaning statcoder fixes into calls of `Hooks`, and adds the probes. */
import { ts } from 'ts-morph';
import { readinessOf } from '../../analyzer/source/readiness.js';
import { bare } from '../../analyzer/source/scopes.js';
import { isAssigned } from '../../analyzer/source/uses.js';
import type { Precision } from '../../interface/index.js';
import { Prober } from '../coverage/probing.js';
import { placeText, type Sites } from '../coverage/sites.js';
import type { Hooks } from './hooks.js';
import { Rounder } from './rounding.js';

export const HOOKS_NAME = '$$statcoder';

const { factory, SyntaxKind: Kind } = ts;

function hook(name: keyof Hooks, ...args: ts.Expression[]): ts.Expression {
  const callee = factory.createPropertyAccessExpression(factory.createIdentifier(HOOKS_NAME), name);
  return factory.createCallExpression(callee, undefined, args);
}

/** The node with any brackets and type assertions around it. */
function wrapped(node: ts.Expression): ts.Expression {
  const { parent } = node;
  return ts.isExpression(parent) && bare(parent) === bare(node) ? wrapped(parent) : node;
}

function isCalled(expression: ts.Expression): boolean {
  const node = wrapped(expression);
  return ts.isCallExpression(node.parent) && node.parent.expression === node;
}

class Instrumenter {
  private readonly prober: Prober;

  constructor(
    private readonly context: ts.TransformationContext,
    private readonly sites: Sites,
    private readonly rounder?: Rounder,
  ) {
    this.prober = new Prober(sites);
  }

  readonly visit = (node: ts.Node): ts.Node => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return node;
    const rewritten = this.rewrite(node) ?? ts.visitEachChild(node, this.visit, this.context);
    return this.prober.around(node, this.rounder?.around(node, rewritten) ?? rewritten);
  };

  private where(node: ts.Node): ts.Expression {
    return factory.createStringLiteral(placeText(this.sites.placeOf(node)));
  }

  private inner(node: ts.Expression): ts.Expression {
    return this.visit(node) as ts.Expression;
  }

  private rewrite(node: ts.Node): ts.Node | undefined {
    if (ts.isBinaryExpression(node)) return this.power(node);
    if (ts.isElementAccessExpression(node)) return this.element(node);
    if (ts.isPropertyAccessExpression(node)) return this.sort(node);
    if (ts.isBindingElement(node)) return this.bindingItem(node);
    if (ts.isArrayLiteralExpression(node) && isAssigned(node)) return this.assignedItems(node);
    return undefined;
  }

  private power({ left, operatorToken, right }: ts.BinaryExpression): ts.Node | undefined {
    const { kind } = operatorToken;
    if (kind === Kind.AsteriskAsteriskToken)
      return hook('pow', this.inner(left), this.inner(right));
    if (kind !== Kind.AsteriskAsteriskEqualsToken) return undefined;
    const target = bare(left);
    const place = ts.isElementAccessExpression(target)
      ? [this.inner(target.expression), this.inner(target.argumentExpression)]
      : ts.isPropertyAccessExpression(target) && ts.isIdentifier(target.name)
        ? [this.inner(target.expression), factory.createStringLiteral(target.name.text)]
        : undefined;
    if (!place) return factory.createAssignment(target, hook('pow', target, this.inner(right)));
    const raiser = hook('raiser', ...place, this.where(target));
    return factory.createCallExpression(raiser, undefined, [this.inner(right)]);
  }

  private element(node: ts.ElementAccessExpression): ts.Node | undefined {
    const isOrdinary = node.expression.kind !== Kind.SuperKeyword;
    if (!isOrdinary || ts.isDeleteExpression(wrapped(node).parent)) return undefined;
    const [object, key] = [this.inner(node.expression), this.inner(node.argumentExpression)];
    const where = this.where(node);
    if (isAssigned(node)) {
      return factory.createPropertyAccessExpression(hook('place', object, key, where), 'value');
    }
    const isReady = readinessOf(node) === 'tests' ? factory.createTrue() : factory.createFalse();
    // These stay element accesses, to keep their short circuit and their `this`.
    if (ts.isOptionalChain(node)) {
      const token = factory.createToken(Kind.QuestionDotToken);
      return factory.createElementAccessChain(hook('guarded', object, isReady, where), token, key);
    }
    return isCalled(node)
      ? factory.createElementAccessExpression(hook('guarded', object, isReady, where), key)
      : hook('read', object, key, isReady, where);
  }

  private sort(node: ts.PropertyAccessExpression): ts.Node | undefined {
    const isSort = ['sort', 'toSorted'].includes(node.name.text) && isCalled(node);
    if (!isSort || node.expression.kind === Kind.SuperKeyword) return undefined;
    const sorter = hook('sorter', this.inner(node.expression));
    const token = factory.createToken(Kind.QuestionDotToken);
    return ts.isOptionalChain(node)
      ? factory.createPropertyAccessChain(sorter, token, node.name.text)
      : factory.createPropertyAccessExpression(sorter, node.name.text);
  }

  /** A default is what notices that `[a, b] = list` ran past the end. */
  private bindingItem(node: ts.BindingElement): ts.Node | undefined {
    if (!ts.isArrayBindingPattern(node.parent) || node.dotDotDotToken || node.initializer) {
      return undefined;
    }
    const name = this.visit(node.name) as ts.BindingName;
    return factory.updateBindingElement(
      node,
      undefined,
      undefined,
      name,
      hook('missing', this.where(node)),
    );
  }

  private assignedItems(node: ts.ArrayLiteralExpression): ts.Node {
    const items = node.elements.map((item) =>
      ts.isOmittedExpression(item) || ts.isSpreadElement(item) || ts.isBinaryExpression(item)
        ? this.inner(item)
        : factory.createAssignment(this.inner(item), hook('missing', this.where(item))),
    );
    return factory.updateArrayLiteralExpression(node, items);
  }
}

export function instrument(
  path: string,
  sites: Sites,
  precision?: Precision,
  exactOperations?: readonly string[],
): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    sites.addFile(path, file);
    const rounder = precision === 'single' ? new Rounder(new Set(exactOperations)) : undefined;
    const probed = ts.visitEachChild(
      file,
      new Instrumenter(context, sites, rounder).visit,
      context,
    );
    return rounder?.withTemporaries(probed) ?? probed;
  };
}
