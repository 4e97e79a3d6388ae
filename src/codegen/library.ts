/** libstatcoder, from the engine's source. */
import { analyseKernels, analyseRoutines, libraryGroups } from '../analyzer/index.js';
import { refuseMemoryProblems } from '../analyzer/index.js';
import { emitLibrary, type CompiledGroup } from '../emit/c/index.js';
import type { RoutineGroup } from '../interface/index.js';
import { optimise, type Program } from '../ir/index.js';
import { entryPointsOf, failuresOf, scrutiny } from './compile.js';

function optimised(program: Program): Program {
  refuseMemoryProblems(optimise(program, 'c', scrutiny()));
  return program;
}

function compileGroup(group: RoutineGroup): CompiledGroup {
  const program = optimised(analyseRoutines(group));
  return { group, program, entries: entryPointsOf(program), failures: failuresOf(program) };
}

/** The generated files of runtime-c, by their paths in it. With `only`, of a library of those groups. */
export function compileLibrary(only?: readonly string[]): Map<string, string> {
  return emitLibrary(optimised(analyseKernels()), libraryGroups(), (group) =>
    (only?.includes(group.name) ?? true) ? compileGroup(group) : undefined,
  );
}
