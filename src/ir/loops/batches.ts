/**
 * A sum must be taken in order, which keeps its loop from vectorising, and so does a very large
 * function around it. Where the target has vectors, a function of their own then works out the
 * costly terms a batch ahead.
 */
import { conditional, hasVectors, read } from '../build.js';
import { inPlaceOf } from '../clean/substitute.js';
import type { Expression, Func, Program, Statement } from '../nodes.js';
import { MOST_VECTORISED, expandedSizes } from '../size.js';
import { NUMBER } from '../types.js';
import { eachExpression, rewriteBlocks } from '../walk.js';
import { Lookahead, mayBeLong } from './ahead.js';
import { interfere, type EffectFinder } from './effects.js';
import { countedAt, type Counted } from './shapes.js';
import { Terms } from './terms.js';
import { inBulk } from './totals.js';
import type { Vectors } from './vectors.js';

/** Few enough that a sum's additions overlap the work on the next batch. */
const BATCH = { double: 32, single: 64 };

/** Beside a larger term a sum costs little, and a second copy of its code would not pay. */
const MOST_IN_BULK = 800;

/** Each takes a batch on the stack. */
const MOST_TERMS = 4;

export function isEngineCall(node: Expression): boolean {
  if (node.kind !== 'call') return false;
  const { origin, kernel, builtIn } = node.callee;
  return origin.library && !kernel && !builtIn;
}

export class Batching {
  private readonly expandedSize = expandedSizes();

  /** The loops in `fused` had all their calls in vectors. In others, only the engine's count as costly. */
  constructor(
    private readonly effects: EffectFinder,
    private readonly vectors: Vectors,
    private readonly fused: ReadonlySet<Statement>,
    private readonly precision: Program['precision'],
  ) {}

  /** Says whether it changed the function. */
  run(func: Func): boolean {
    let hasChanged = false;
    const visit = (block: Statement[]): Statement[] =>
      block.flatMap((statement, i) => {
        rewriteBlocks(statement, visit);
        const counted = countedAt(block, i);
        const terms = counted && this.termsOf(func, counted);
        const batches = terms ? this.batch(func, counted, terms, statement) : [];
        hasChanged ||= batches.length > 0;
        return [...batches, statement];
      });
    if (!func.cycle) func.body = visit(func.body);
    return hasChanged;
  }

  private termsOf(func: Func, counted: Counted): Terms | undefined {
    const { effects, vectors } = this;
    const { loop, limit } = counted;
    const isCostly = (node: Expression): boolean =>
      this.fused.has(loop) ? node.kind === 'call' : isEngineCall(node);
    let hasCost = false;
    eachExpression(loop.body, (node) => (hasCost ||= isCostly(node)));
    if (!hasCost || !mayBeLong(counted)) return undefined;
    if (vectors.runsInAnyOrder(counted) && this.expandedSize(func) <= MOST_VECTORISED)
      return undefined;
    const pass = effects.of(loop.body);
    const canLead = (value: Expression): boolean =>
      !vectors.isTangled.inExpression(value) &&
      !effects.isRooted.inExpression(value) &&
      !interfere(effects.of([{ kind: 'evaluate', value }]), pass);
    // What was proved of a term holds only in the passes that the source makes.
    if (pass.leaves || pass.fails || !canLead(limit)) return undefined;
    const terms = new Terms(loop.body, canLead, isCostly);
    const results = terms.results();
    const areNumbers = results.every(({ variable }) => variable.type.kind === 'number');
    return results.length > 0 && results.length <= MOST_TERMS && areNumbers ? terms : undefined;
  }

  /** Gives what goes before the loop. */
  private batch(func: Func, counted: Counted, terms: Terms, opening: Statement): Statement[] {
    const size = BATCH[this.precision ?? 'double'];
    const [results, ahead] = [terms.results(), new Lookahead(counted, size)];
    const made = results.map(({ variable }) => ahead.newBatch(variable.name));
    const values = new Map(made.map(({ variable }, k) => [variable, read(results[k].variable)]));
    const doc = 'Works out the next terms of a loop, in a form that vectorises.';
    const fill = ahead.callToFill(
      func,
      { name: `${func.name}_ahead`, doc },
      terms.neededAhead(),
      values,
    );
    if (this.expandedSize(fill.callee) > MOST_VECTORISED) return [];
    const isCheap = this.expandedSize(fill.callee) <= MOST_IN_BULK;
    const { body } = counted.loop;
    const acts = this.effects.of(body).stores || this.effects.isRooted.inBlock(body);
    const bulk = isCheap && !acts ? inBulk(func, counted, terms, size) : undefined;
    if (bulk && opening.kind === 'declare') opening.value = bulk.start;
    results.forEach((result, k) => {
      const { value } = result;
      const held = inPlaceOf(value, ahead.held(made[k].variable));
      result.value = inPlaceOf(value, conditional(NUMBER, hasVectors(), held, value));
    });
    counted.loop.body = [ahead.whenDue([fill]), ...terms.body];
    return [...(bulk?.steps ?? []), ...made];
  }
}
