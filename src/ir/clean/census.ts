/** Where a function reads and assigns each of its variables. */
import type { Expression, Func, Statement, Variable } from '../nodes.js';
import { blocksOf, rewriteOperands } from '../walk.js';

/** A run of statements, by their numbers in the order of the text. */
interface Span {
  readonly start: number;
  end: number;
}

interface Life {
  readonly start: number;
  /** How many loops are around its declaration. */
  readonly depth: number;
  reads: number;
  /** The statement with its last read, or the loop that can come back to that. */
  last?: Span;
  readonly assignments: number[];
}

export class Census {
  /** The variables that a loop changes when it moves objects, which must stay as they are. */
  readonly pinned = new Set<Variable>();
  private readonly lives = new Map<Variable, Life>();
  private readonly loops: Span[] = [];
  private position = 0;

  constructor({ body }: Func) {
    this.visit(body);
  }

  readsOf(variable: Variable): number {
    return this.lives.get(variable)?.reads ?? 0;
  }

  assignmentsOf(variable: Variable): number {
    return this.lives.get(variable)?.assignments.length ?? 0;
  }

  /** Whether `source` keeps its value from the declaration of `copy` to the last read of that. */
  staysFor(source: Variable, copy: Variable): boolean {
    if (this.pinned.has(source)) return false;
    const { start, last } = this.lifeOf(copy);
    return !this.lifeOf(source).assignments.some((at) => at > start && at < (last?.end ?? 0));
  }

  private lifeOf(variable: Variable): Life {
    let life = this.lives.get(variable);
    if (!life) this.lives.set(variable, (life = { start: 0, depth: 0, reads: 0, assignments: [] }));
    return life;
  }

  private readonly noteReads = (node: Expression): Expression => {
    if (node.kind === 'variable') {
      const life = this.lifeOf(node.variable);
      life.reads++;
      life.last = this.loops[life.depth] ?? { start: this.position, end: this.position };
    } else rewriteOperands(node, this.noteReads);
    return node;
  };

  private visit(block: readonly Statement[]): void {
    for (const statement of block) {
      const start = ++this.position;
      const span = { start, end: start };
      if (statement.kind === 'loop') {
        this.loops.push(span);
        if (typeof statement.memory === 'object')
          for (const root of statement.memory.roots) this.pinned.add(root);
      }
      rewriteOperands(statement, this.noteReads);
      if (statement.kind === 'assign') this.lifeOf(statement.variable).assignments.push(start);
      else if ('variable' in statement) {
        const depth = this.loops.length;
        this.lives.set(statement.variable, { start, depth, reads: 0, assignments: [] });
      }
      for (const inner of blocksOf(statement)) this.visit(inner);
      span.end = this.position + 1;
      if (statement.kind === 'loop') this.loops.pop();
    }
  }
}
