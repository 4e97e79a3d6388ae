/**
 * Finds the loops that a C compiler can vectorise, once it inlines what they call. It manages that
 * only where it sees no branch, so in those loops a choice between numbers works out both of them.
 * A function of the library that is also called on one value has a copy for each use.
 */
import {
  MOST_VECTORISED,
  anywhere,
  blocksOf,
  eachExpression,
  eachStatement,
  eachSubexpression,
  expandedSizes,
  operandsOf,
  someStatement,
} from '../../ir/index.js';
import type { Expression, Func, Loop, Program, Property, Statement } from '../../ir/index.js';
import { isIndependent } from './independence.js';
import { isTotal } from './totality.js';

/** Expressions in a pass from which its chain of operations is too long for a processor to overlap. */
const LEAST_INTERLEAVED = 64;
/** A pass that stores more has several chains of its own, and copies of it would run out of registers. */
const MOST_INTERLEAVED_STORES = 3;
/** The passes that core.h takes at once. A loop that is known to be shorter would not fill them. */
const INTERLEAVED_PASSES = { double: 16, single: 32 };

function isShorter({ condition }: Loop, passes: number): boolean {
  const limit = condition.kind === 'operation' ? condition.operands.at(-1) : undefined;
  return limit?.kind === 'constant' && Number(limit.value) < passes;
}

export class Vectorising {
  readonly straight = new Set<Loop>();
  /** Such loops that should work on several vectors at once. */
  readonly interleaved = new Set<Loop>();
  /** The functions that hold such loops. */
  readonly holders = new Set<Func>();
  /** The functions that such loops call. */
  readonly called = new Set<Func>();
  /** Such loops whose passes surely do not depend on each other through memory. */
  readonly independent = new Set<Loop>();
  /** The functions that run outside such loops. */
  private readonly alone = new Set<Func>();
  private readonly inlinedSize = expandedSizes();
  private readonly loops = anywhere((node) => node.kind === 'loop');
  private readonly calls = anywhere((node) => node.kind === 'call');
  /** One object that every pass writes makes each depend on the last. */
  private readonly stores = anywhere((node) => ['store', 'shrink', 'allocate'].includes(node.kind));

  constructor(
    { functions, entries, precision }: Program,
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
        if (
          this.hasLongChain(statement) &&
          !isShorter(statement, INTERLEAVED_PASSES[precision ?? 'double'])
        )
          this.interleaved.add(statement);
        this.straight.add(statement);
        this.noteCalls(statement.body);
      });
    }
    for (const func of functions) if (!this.called.has(func)) this.noteAlone(func);
  }

  isOnlyInLanes(func: Func): boolean {
    return this.called.has(func) && !this.alone.has(func);
  }

  isUsedBothWays(func: Func): boolean {
    return this.called.has(func) && this.alone.has(func);
  }

  /** Whether a conditional should, and safely can, work out both of its sides. */
  takesBoth(node: Expression & { kind: 'conditional' }): boolean {
    return isTotal(node.whenTrue) && isTotal(node.whenFalse);
  }

  /** Takes these functions to be called from such loops in another file, and from nowhere else. */
  keepForLanes(functions: readonly Func[]): void {
    this.alone.clear();
    for (const func of functions) this.noteCall(func);
  }

  /** Takes a function to be called on one value. The user's own are never copied for that. */
  noteAlone(func: Func): void {
    if (this.alone.has(func) || (this.called.has(func) && !func.origin.library)) return;
    this.alone.add(func);
    const visit = (statement: Statement): void => {
      for (const operand of operandsOf(statement))
        eachSubexpression(operand, (node) => node.kind === 'call' && this.noteAlone(node.callee));
      if (statement.kind !== 'loop' || !this.straight.has(statement))
        blocksOf(statement).flat().forEach(visit);
    };
    func.body.forEach(visit);
  }

  private noteCall(func: Func): void {
    if (this.called.has(func)) return;
    this.called.add(func);
    this.noteCalls(func.body);
  }

  private hasLongChain(loop: Loop): boolean {
    let size = 0;
    eachExpression(
      loop.body,
      (node) => node.kind === 'call' && (size += this.inlinedSize(node.callee)),
    );
    const stores = loop.body.filter(({ kind }) => kind === 'storeElement').length;
    return size >= LEAST_INTERLEAVED && stores <= MOST_INTERLEAVED_STORES;
  }

  private isStraight(statement: Statement): statement is Loop {
    if (statement.kind !== 'loop' || statement.update.length === 0) return false;
    const { body } = statement;
    const leaves = someStatement(body, ({ kind }) => kind === 'break' || kind === 'return');
    return (
      !leaves && ![this.loops, this.fails, this.stores].some((property) => property.inBlock(body))
    );
  }

  private noteCalls(block: readonly Statement[]): void {
    eachExpression(block, (node) => node.kind === 'call' && this.noteCall(node.callee));
  }
}
