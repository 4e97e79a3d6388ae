/** Which conditions no input can change, such as `while (true)` or a test of a constant argument. */
import { ts } from 'ts-morph';
import {
  bare,
  isFunctionNode,
  operatorOf,
  type Declaration,
} from '../../analyzer/source/scopes.js';
import { isAssigned } from '../../analyzer/source/uses.js';
import type { EntryPoint, Shape } from '../../interface/index.js';
import { eachNode, isMention, valueOf, type Links } from './links.js';
import type { Site } from './sites.js';

const { SyntaxKind: Kind } = ts;

/** What is known of a value, as a shape. Of a constant, only that it is one. */
type Known = Shape | undefined;

const CONSTANT: Shape = { kind: 'constant' };
const KEYWORDS = [Kind.TrueKeyword, Kind.FalseKeyword, Kind.NullKeyword];

export class Settled {
  private readonly answers = new Map<Site, boolean>();
  private readonly known = new Map<Declaration, Known>();
  private readonly mentions = new Map<ts.Node, ts.Node[]>();
  /** The declarations, and the names of the properties, that something assigns to. */
  private readonly assigned = new Set<Declaration | string | undefined>();

  constructor(
    files: Iterable<ts.SourceFile>,
    private readonly links: Links,
    private readonly entries: ReadonlyMap<ts.Node, readonly EntryPoint[]>,
  ) {
    for (const file of files) ts.forEachChild(file, (part) => eachNode(part, (n) => this.note(n)));
  }

  private note(node: ts.Node): void {
    const isMember = ts.isPropertyAccessExpression(node);
    if (!isMember && !isMention(node)) return;
    const declaration = this.links.declarationOf(node);
    if (isAssigned(node)) this.assigned.add(isMember ? node.name.text : declaration);
    const value = declaration && valueOf(declaration);
    if (value && isFunctionNode(value)) {
      if (!this.mentions.has(value)) this.mentions.set(value, []);
      this.mentions.get(value)?.push(node);
    }
  }

  has(site: Site): boolean {
    if (!this.answers.has(site)) this.answers.set(site, this.isSettled(site));
    return this.answers.get(site) === true;
  }

  /** Whether it compares two things that can both vary, one of which may be a limit that is passed in. */
  mayHaveLimits({ node }: Site): boolean {
    if (ts.isCallExpression(node)) return !/^(Math|Number)\./.test(node.getText());
    if (!ts.isBinaryExpression(node) || ts.isIterationStatement(node.parent, false)) return false;
    return [node.left, node.right].every(
      (side) => !this.isConstant(side) && !/\.length$/.test(side.getText()),
    );
  }

  private isSettled({ kind, node }: Site): boolean {
    if (ts.isCaseOrDefaultClause(node)) return this.isConstant(node.parent.parent.expression);
    if (kind === 'absence') return this.hasOneType(node as ts.Expression);
    return kind === 'condition' && this.isConstant(node as ts.Expression);
  }

  private isConstant(node: ts.Expression): boolean {
    return this.knownOf(node)?.kind === 'constant';
  }

  private hasOneType(node: ts.Expression): boolean {
    return (this.knownOf(node)?.kind ?? 'union') !== 'union';
  }

  private knownOf(expression: ts.Expression): Known {
    const node = bare(expression);
    const given = (holds: boolean): Known => (holds ? CONSTANT : undefined);
    if (ts.isLiteralExpression(node) || KEYWORDS.includes(node.kind)) return CONSTANT;
    if (ts.isTypeOfExpression(node)) return given(this.hasOneType(node.expression));
    if (ts.isPrefixUnaryExpression(node)) return given(this.isConstant(node.operand));
    if (ts.isBinaryExpression(node)) return given(this.isConstantOperation(node));
    if (ts.isCallExpression(node) && node.expression.getText() === 'Array.isArray')
      return given(node.arguments.every((argument) => this.hasOneType(argument)));
    const declaration = this.links.declarationOf(node);
    if (declaration) return this.ofVariable(declaration);
    if (ts.isPropertyAccessExpression(node)) return this.ofMember(node.expression, node.name.text);
    return given(ts.isIdentifier(node) && ['undefined', 'NaN', 'Infinity'].includes(node.text));
  }

  private isConstantOperation(node: ts.BinaryExpression): boolean {
    const { left, right } = node;
    const operator = operatorOf(node);
    const asksForType =
      operator === 'instanceof' ||
      (/^[=!]==?$/.test(operator) && ['undefined', 'null'].includes(right.getText()));
    return asksForType ? this.hasOneType(left) : this.isConstant(left) && this.isConstant(right);
  }

  private ofMember(object: ts.Expression, name: string): Known {
    if (this.assigned.has(name)) return undefined;
    const declaration = this.links.declarationOf(bare(object));
    const value = declaration && valueOf(declaration);
    if (value && ts.isObjectLiteralExpression(value)) {
      const last = value.properties.findLast((p) => !p.name || p.name.getText() === name);
      return last && ts.isPropertyAssignment(last) ? this.knownOf(last.initializer) : undefined;
    }
    const shape = this.knownOf(object);
    if (shape?.kind === 'record') return shape.fields.find((field) => field.name === name)?.shape;
    const hasLength = shape?.kind === 'tuple' || (shape?.kind === 'array' && 'length' in shape);
    return shape?.kind === 'constant' || (name === 'length' && hasLength) ? CONSTANT : undefined;
  }

  private ofVariable(declaration: Declaration): Known {
    const { kind, node } = declaration;
    if (kind === 'enum') return CONSTANT;
    if (this.assigned.has(declaration)) return undefined;
    if (this.known.has(declaration)) return this.known.get(declaration);
    // A recursion leads back here.
    this.known.set(declaration, undefined);
    const value = valueOf(declaration);
    const known = ts.isParameter(node)
      ? this.ofParameter(node)
      : value && ts.isExpression(value)
        ? this.knownOf(value)
        : undefined;
    this.known.set(declaration, known);
    return known;
  }

  /** What all that is ever passed for it has in common. */
  private ofParameter(parameter: ts.ParameterDeclaration): Known {
    const { parent, name, dotDotDotToken, initializer } = parameter;
    if (dotDotDotToken || !ts.isIdentifier(name)) return undefined;
    const index = parent.parameters.indexOf(parameter);
    const omitted = initializer ? this.knownOf(initializer) : CONSTANT;
    const fromCalls = (this.mentions.get(parent) ?? []).map((mention) => {
      const call = mention.parent;
      if (!ts.isCallExpression(call) || call.expression !== mention) return undefined;
      if (call.arguments.some(ts.isSpreadElement)) return undefined;
      return index < call.arguments.length ? this.knownOf(call.arguments[index]) : omitted;
    });
    const fromOutside = (this.entries.get(parent) ?? []).map(({ parameters }) => {
      const shape = parameters[index]?.shape ?? CONSTANT;
      return shape.kind === 'constant' && shape.value === undefined ? omitted : shape;
    });
    const [first, ...others] = [...fromCalls, ...fromOutside];
    const isAlike = (other: Known): boolean =>
      other === first || (other?.kind === 'constant' && first?.kind === 'constant');
    return others.every(isAlike) ? first : undefined;
  }
}
