/** The passes over the IR, in order. */
import { checkProgram, type Scrutiny } from './check/index.js';
import { usingState, usingWorkspace } from './facts.js';
import { hoistChecks } from './hoist.js';
import { mergeEntries } from './inline/entries.js';
import { inlineCalls } from './inline/index.js';
import { improveLoops } from './loops/index.js';
import { takeOffers } from './loops/offers.js';
import { dropZeroing } from './loops/zeroing.js';
import { lowerChecks } from './lower.js';
import { assignCapacities } from './memory/capacities.js';
import { findLimited, limitLengths } from './memory/limits.js';
import { planMemory } from './memory/plan.js';
import type { MemoryProblem } from './memory/problems.js';
import { findRoles, nameFunctions } from './names/functions.js';
import { nameVariables } from './names/variables.js';
import type { Expression, Program } from './nodes.js';
import { Analysis } from './ranges/analysis.js';
import { applyFindings } from './ranges/apply.js';
import { limitDepth } from './recursion/depth.js';
import { flattenFields, mergeFields } from './scalars/fields.js';
import { splitParameters } from './scalars/parameters.js';
import { unwrapResults } from './scalars/results.js';
import { simplify } from './simplify.js';
import { realsOf, settleElements, settleNumbers, type ElementFacts } from './single/index.js';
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

/** A function has no workspace to give back once the code that took some has been folded away. */
function dropIdleReleases({ functions }: Program): void {
  const usesWorkspace = usingWorkspace();
  for (const func of functions.filter((one) => !usesWorkspace(one))) {
    func.releases = false;
    delete func.compaction;
    eachStatement(func.body, (statement) => statement.kind === 'loop' && delete statement.memory);
  }
}

/**
 * Readies a program for an emitter. JavaScript has a heap; for C, memory is planned, and what
 * cannot be is returned. With `keepsMessages`, errors keep the run-time values in their messages.
 */
export function optimise(
  program: Program,
  language: 'c' | 'js',
  scrutiny: Scrutiny,
  keepsMessages = language === 'js',
): MemoryProblem[] {
  const run = <Rest extends unknown[], Result>(
    pass: (program: Program, ...rest: Rest) => Result,
    ...rest: Rest
  ): Result => {
    const result = pass(program, ...rest);
    if (scrutiny === 'full') checkProgram(program, pass.name, scrutiny);
    return result;
  };
  checkProgram(program, 'the analyzer', scrutiny);
  for (const func of program.functions)
    eachStatement(func.body, (statement) => rewriteOperands(statement, cloneExpression));
  run(removeUnused, keepsMessages);
  run(simplify);
  run(removeUnused, keepsMessages);
  run(limitDepth);
  findState(program);
  const findings = new Analysis(program, false).run();
  const strays = findings.strays.problems(program);
  if (strays.length > 0) return strays;
  let sizes = findings;
  // JavaScript needs no bounds, but keeps to a limit as C does.
  const needsSizes = language === 'c' || program.maxLength !== undefined;
  if (needsSizes && assignCapacities(program, findings).length + findings.unboundedAppends.size > 0)
    sizes = new Analysis(program, true).run();
  run(applyFindings, findings);
  run(removeUnused, keepsMessages);
  const elements: ElementFacts = new Map();
  const hazards = program.precision === 'single' ? run(settleElements, elements) : [];
  if (hazards.length > 0) return hazards;

  const limited = findLimited(program, sizes);
  const problems = needsSizes ? assignCapacities(program, sizes, limited) : [];
  if (problems.length > 0) return problems;
  run(limitLengths, limited);
  run(hoistChecks);
  if (language === 'c') problems.push(...run(planMemory));
  if (problems.length > 0) return problems;
  run(lowerChecks);
  const [roles, usesState] = [findRoles(program), usingState()];
  for (const entry of program.entries) entry.takesState = usesState(entry.func);
  const offers = run(takeOffers, realsOf(program, elements));
  run(inlineCalls, program.functions, language === 'js');
  run(improveLoops, language, offers);
  if (language === 'c') run(dropZeroing);
  run(unwrapResults);
  run(splitParameters);
  run(flattenFields);
  run(mergeFields);
  run(mergeEntries);
  run(nameFunctions, roles);
  // The C emitter names its variables itself, with those that it adds.
  if (language === 'js') run(nameVariables);
  dropIdleReleases(program);
  run(tidy);
  if (program.precision === 'single') run(settleNumbers, elements);
  checkProgram(program, 'the passes', 'structure');
  return problems;
}
