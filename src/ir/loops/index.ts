/** Makes the user's loops fewer and lighter. It follows inlining, which brings them into one function. */
import { longestArray } from '../../interface/index.js';
import { Census } from '../clean/census.js';
import { Cleaner } from '../clean/index.js';
import { anywhere } from '../facts.js';
import { inlineCalls } from '../inline/index.js';
import { remeasureWorkspace } from '../memory/remeasure.js';
import type { Func, Program, Statement, Variable } from '../nodes.js';
import { reachableFrom, rewriteBlocks, someStatement } from '../walk.js';
import { Batching, isEngineCall } from './batches.js';
import { EffectFinder } from './effects.js';
import { Fusion, type Surroundings } from './fusion.js';
import { Iterations } from './iterations.js';
import type { Offers } from './offers.js';
import { Opener } from './opening.js';
import { Preparation } from './preparation.js';
import { usesIn } from './shapes.js';
import { Staging } from './staging.js';
import { Vectors } from './vectors.js';
import { Wrappers } from './wrappers.js';

/** Each filter in a chain can take a round of its own. */
const MOST_ROUNDS = 6;

function rewriteStatements(func: Func, rewrite: (statement: Statement) => Statement[]): void {
  const visit = (block: Statement[]): Statement[] =>
    block.flatMap((statement) => (rewriteBlocks(statement, visit), rewrite(statement)));
  func.body = visit(func.body);
}

class Fuser {
  /** The loops that took in another. */
  readonly joined = new Set<Statement>();
  readonly around: Surroundings;
  private readonly opener: Opener;

  constructor(
    { precision }: Program,
    staging: Staging,
    private readonly cleaner: Cleaner,
  ) {
    this.around = { precision, effects: staging.effects, vectors: new Vectors(staging.effects) };
    this.opener = new Opener(staging, longestArray(precision));
  }

  /** Says whether it changed the function. A call stays open only if its loop was joined to another, or its array is gone. */
  run(func: Func): boolean {
    const opened: [Statement, Statement[]][] = [];
    rewriteStatements(func, (statement) => {
      const steps = this.opener.asLoop(statement);
      if (steps) opened.push([statement, steps]);
      return steps ?? [statement];
    });
    const [joined, counts] = [new Set<Statement>(), new Set<Variable>()];
    const gone: Variable[] = [];
    const makesArrays = someStatement(func.body, ({ kind }) => kind === 'allocate');
    for (let round = 0; makesArrays && round < MOST_ROUNDS; round++) {
      const fusion = new Fusion(func, this.around);
      fusion.run(opened.map(([call]) => call));
      if (fusion.joined.size === 0) break;
      for (const loop of fusion.joined) joined.add(loop);
      for (const count of fusion.counts) counts.add(count);
      gone.push(...fusion.gone.keys());
    }
    const closed = new Map<Statement, Statement[]>();
    const canClose = ([call, steps]: (typeof opened)[number]): boolean =>
      !steps.some((one) => joined.has(one)) && gone.every((array) => usesIn([call], array) === 0);
    for (const [call, steps] of opened.filter(canClose))
      steps.forEach((step, i) => closed.set(step, i === 0 ? [call] : []));
    if (closed.size > 0) rewriteStatements(func, (one) => closed.get(one) ?? [one]);
    if (joined.size === 0) return false;
    for (const loop of joined) this.joined.add(loop);
    this.cleaner.clean(func);
    const census = new Census(func);
    // Its one read must be its own increment, which is gone if the filter is known to keep nothing.
    const isIdle = (count: Variable): boolean =>
      counts.has(count) && census.readsOf(count) === 1 && census.assignmentsOf(count) === 1;
    rewriteStatements(func, (one) => ('variable' in one && isIdle(one.variable) ? [] : [one]));
    return true;
  }
}

export function improveLoops(program: Program, language: 'c' | 'js', offers: Offers): void {
  const repeats = anywhere(({ kind }) => kind === 'loop');
  const own = program.functions.filter((func) => !func.origin.library && repeats(func));
  if (own.length === 0) return;
  const known = new Set(program.functions);
  const staging = new Staging(new EffectFinder(program));
  const cleaner = new Cleaner(program);
  const fuser = new Fuser(program, staging, cleaner);
  const preparation = new Preparation(staging);
  const wrappers = new Wrappers(
    cleaner,
    (call) =>
      offers.has(call.callee) ||
      (isEngineCall(call) && call.args.length > 1 && staging.canDivide(call)),
  );
  const opened = own.filter((func) => wrappers.run(func));
  const fused = own.filter((func) => fuser.run(func));
  const iterations = new Iterations(staging.effects, offers);
  const iterated = own.filter((func) => iterations.run(func));
  const prepared = own.filter((func) => preparation.run(func));
  if (opened.length + fused.length + iterated.length + prepared.length > 0) {
    program.functions = reachableFrom(program);
    if (fused.length > 0) remeasureWorkspace(program);
    const made = program.functions.filter((func) => !known.has(func));
    if (made.length > 0) inlineCalls(program, made);
  }
  if (language === 'js') return;
  const batching = new Batching(
    staging.effects,
    fuser.around.vectors,
    fuser.joined,
    program.precision,
  );
  const batched = own.filter((func) => batching.run(func));
  if (batched.length > 0) program.functions = reachableFrom(program);
}
