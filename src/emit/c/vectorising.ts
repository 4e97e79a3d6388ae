/**
 * Finds the loops that a C compiler can vectorise, once it inlines what they call. It manages that
 * only where it sees no branch, so in those loops a choice between numbers works out both of them.
 */
import {
  MOST_VECTORISED,
  anywhere,
  eachExpression,
  eachStatement,
  expandedSizes,
  isReference,
  operandsOf,
  someExpression,
  someStatement,
} from '../../ir/index.js';
import type { Expression, Func, Loop, Program, Property, Statement } from '../../ir/index.js';
import { isIndependent } from './independence.js';
import { isStoredAsInteger } from './integers.js';

export class Vectorising {
  /** The functions that hold such loops. */
  readonly holders = new Set<Func>();
  /** The functions that such loops call. */
  readonly called = new Set<Func>();
  /** Such loops whose passes surely do not depend on each other through memory. */
  readonly independent = new Set<Loop>();
  /** The choices that such loops make, themselves or in their calls. */
  private readonly choices = new Set<Expression>();
  private readonly inlinedSize = expandedSizes();
  private readonly totals = new Map<Func, boolean>();
  private readonly loops = anywhere((node) => node.kind === 'loop');
  private readonly calls = anywhere((node) => node.kind === 'call');
  /** One object that every pass writes makes each depend on the last. */
  private readonly stores = anywhere((node) => ['store', 'shrink', 'allocate'].includes(node.kind));

  constructor(
    { functions, entries }: Program,
    private readonly fails: Property,
  ) {
    const borrowed = new Set(entries.flatMap((entry) => entry.borrowed));
    for (const func of functions) {
      eachStatement(func.body, (statement) => {
        if (!this.isStraight(statement)) return;
        if (this.calls.inBlock(statement.body)) {
          if (this.inlinedSize(func) > MOST_VECTORISED) return;
          this.holders.add(func);
        }
        if (isIndependent(statement, borrowed)) this.independent.add(statement);
        this.noteChoices(statement.body);
      });
    }
  }

  /** Whether a conditional should, and safely can, work out both of its sides. */
  takesBoth(node: Expression & { kind: 'conditional' }): boolean {
    return this.choices.has(node) && this.isTotal(node.whenTrue) && this.isTotal(node.whenFalse);
  }

  /** Takes a function to be called from such a loop in another file. */
  noteCall(func: Func): void {
    if (this.called.has(func)) return;
    this.called.add(func);
    this.noteChoices(func.body);
  }

  private isStraight(statement: Statement): statement is Loop {
    if (statement.kind !== 'loop' || statement.update.length === 0) return false;
    const { body } = statement;
    const leaves = someStatement(body, ({ kind }) => kind === 'break' || kind === 'return');
    return (
      !leaves && ![this.loops, this.fails, this.stores].some((property) => property.inBlock(body))
    );
  }

  private noteChoices(block: readonly Statement[]): void {
    eachExpression(block, (node) => {
      if (node.kind === 'conditional') this.choices.add(node);
      if (node.kind === 'call') this.noteCall(node.callee);
    });
  }

  /**
   * Whether it is defined in C even where the source would not have reached it. Every proof that an
   * index or an integer is in range assumes that it was reached; a kernel's hold for any arguments.
   */
  private isTotal(expression: Expression): boolean {
    return !someExpression(expression, (node) => {
      if (node.kind === 'call') return !node.callee.kernel && !this.isTotalFunction(node.callee);
      if (node.kind === 'field' && isReference(node.object.type)) return true;
      if (['element', 'unwrap', 'view'].includes(node.kind)) return true;
      return (
        node.kind !== 'conditional' &&
        'whole' in node &&
        node.whole !== undefined &&
        !isStoredAsInteger(node)
      );
    });
  }

  private isTotalFunction(func: Func): boolean {
    const isTotal =
      this.totals.get(func) ??
      !someStatement(
        func.body,
        (statement) => !operandsOf(statement).every((operand) => this.isTotal(operand)),
      );
    this.totals.set(func, isTotal);
    return isTotal;
  }
}
