/** The passes over the IR, in order. */
import { hoistChecks } from './hoist.js';
import { lowerChecks } from './lower.js';
import { assignCapacities } from './memory/capacities.js';
import { planMemory } from './memory/plan.js';
import type { MemoryProblem } from './memory/problems.js';
import type { Expression, Program } from './nodes.js';
import { Analysis } from './ranges/analysis.js';
import { applyFindings } from './ranges/apply.js';
import { simplify } from './simplify.js';
import { tidy } from './tidy.js';
import { isMutable } from './types.js';
import { removeUnused } from './unused.js';
import { cloneExpression, eachStatement, rewriteOperands, someExpression } from './walk.js';

/** A global is part of the state when it changes, or points at one that is. */
function findState({ globals }: Program): void {
  const pointsAtState = (value: Expression): boolean =>
    someExpression(value, (inner) => inner.kind === 'global' && inner.global.inState);
  for (const global of globals)
    global.inState = isMutable(global.type) || [...global.contents.values()].some(pointsAtState);
}

/**
 * Readies a program for an emitter. JavaScript has a heap and keeps the values in its messages;
 * for C, memory is planned, and what cannot be is returned.
 */
export function optimise(program: Program, language: 'c' | 'js'): MemoryProblem[] {
  const keepsMessages = language === 'js';
  for (const func of program.functions)
    eachStatement(func.body, (statement) => rewriteOperands(statement, cloneExpression));
  removeUnused(program, keepsMessages);
  simplify(program);
  removeUnused(program, keepsMessages);
  findState(program);
  const findings = new Analysis(program, false).run();
  let sizes = findings;
  if (language === 'c' && assignCapacities(program, findings).length > 0)
    sizes = new Analysis(program, true).run();
  applyFindings(program, findings);
  removeUnused(program, keepsMessages);
  const problems = language === 'c' ? assignCapacities(program, sizes) : [];
  if (problems.length > 0) return problems;
  hoistChecks(program);
  if (language === 'c') problems.push(...planMemory(program));
  lowerChecks(program);
  tidy(program);
  return problems;
}
