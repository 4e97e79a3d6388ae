/** A loop that calls the library with some arguments fixed does the work on those once, before it. */
import { conditional, constant } from '../build.js';
import { substitute } from '../clean/substitute.js';
import { anywhere, type Node } from '../facts.js';
import type { Call, Expression, Func, Loop, Statement, Variable } from '../nodes.js';
import { rewriteCallsIn } from '../spill.js';
import { isReference, type RecordType } from '../types.js';
import { blocksOf, cloneExpression, eachStatement, rewriteBlocks } from '../walk.js';
import { someExpression } from '../walk.js';
import { interfere, type Effects } from './effects.js';
import { countedAt } from './shapes.js';
import type { Staging } from './staging.js';

/** Whether it rests on a proof, which holds only where the source reaches it. */
export function isProved(node: Node): boolean {
  if (node.kind === 'field' && isReference(node.object.type)) return true;
  if (['element', 'unwrap', 'view', 'loop'].includes(node.kind)) return true;
  if (node.kind === 'length' || !('whole' in node) || !node.whole) return false;
  return node.kind !== 'variable' || (node.variable.storage ?? 'double') === 'double';
}

export class Preparation {
  private readonly hasProofs = anywhere(isProved, ({ kernel }) => kernel);

  constructor(private readonly staging: Staging) {}

  /** Says whether it changed the function. */
  run(func: Func): boolean {
    let hasChanged = false;
    const visit = (block: Statement[]): Statement[] => {
      const done: Statement[] = [];
      block.forEach((statement, i) => {
        rewriteBlocks(statement, visit);
        if (statement.kind === 'loop') {
          // A counter stays next to its loop.
          const counted = countedAt(block, i - 1);
          const start = new Map(counted && [[counted.counter, constant(counted.start)]]);
          const enters = (): Expression => substitute(cloneExpression(statement.condition), start);
          const steps = this.before(statement, enters);
          done.splice(done.length - start.size, 0, ...steps);
          hasChanged ||= steps.length > 0;
        }
        done.push(statement);
      });
      return done;
    };
    func.body = visit(func.body);
    return hasChanged;
  }

  private before(loop: Loop & Statement, enters: () => Expression): Statement[] {
    const { staging } = this;
    const { effects } = staging;
    if (typeof loop.memory === 'object') return [];
    const own = new Set<Variable>();
    eachStatement(loop.body, (one) => {
      if ('variable' in one) own.add(one.variable);
      if (one.kind === 'try') own.add(one.status);
    });
    let changes: Effects | undefined;
    const lasts = (other: Effects): boolean => !interfere(other, (changes ??= effects.of([loop])));
    const isFixed = (value: Expression): boolean =>
      !someExpression(value, (node) => node.kind === 'variable' && own.has(node.variable)) &&
      !effects.isRooted.inExpression(value) &&
      lasts(effects.of([{ kind: 'evaluate', value }]));

    const steps: Statement[] = [];
    const stage = (call: Call, isCertain: boolean): Expression => {
      const canMove = staging.canDivide(call) && lasts(effects.ofCall(call.callee));
      const staged = canMove && staging.of(call, isFixed);
      if (!staged) return call;
      const { preparation, prepared, rest } = staged;
      const needsGuard = this.hasProofs.inExpression(preparation);
      if (needsGuard && !isCertain) return call;
      const type = prepared.type as RecordType;
      const unused: Expression = { kind: 'record', type, fields: new Map() };
      const value = needsGuard ? conditional(type, enters(), preparation, unused) : preparation;
      steps.push({ kind: 'declare', variable: prepared, value, line: loop.line });
      return rest;
    };
    const visit = (statement: Statement, isReached: boolean): void => {
      if (statement.kind === 'loop') return;
      rewriteCallsIn(statement, [], (call, site) => stage(call, isReached && !!site.before));
      for (const inner of blocksOf(statement).flat()) visit(inner, false);
    };
    let isReached = true;
    for (const statement of loop.body) {
      visit(statement, isReached);
      const { fails, leaves }: Partial<Effects> = isReached ? effects.of([statement]) : {};
      isReached &&= !fails && !leaves && statement.kind !== 'loop';
    }
    return steps;
  }
}
