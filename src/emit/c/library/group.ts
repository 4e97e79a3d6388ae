/** One file of libstatcoder: a group of routines, with static copies of all but the exported kernels. */
import {
  CInterface,
  FIRST_PROGRAM_STATUS,
  blockComment,
  givesNumber,
} from '../../../interface/index.js';
import type { CEntry, CompiledRoutine, EntryPoint, Failure } from '../../../interface/index.js';
import type { RoutineGroup, WorkspaceSize } from '../../../interface/index.js';
import { eachStatement, reachableFunctions } from '../../../ir/index.js';
import type { Entry, Program } from '../../../ir/index.js';
import { renderTemplate } from '../../templates.js';
import { STATIC } from '../definitions.js';
import { EntryWriter } from '../entries.js';
import { defineFunctions, writeFunction, type Kernel } from '../functions.js';
import { inliningMarks } from '../inlining.js';
import { giveNames } from '../names/index.js';
import { runtimeFiles } from '../runtime.js';
import { mendedFunctions } from '../safeguards.js';
import * as c from '../syntax/index.js';
import { Unit } from '../unit.js';
import { declareCauses, type Causes } from './causes.js';
import { releasedKernels } from './kernels.js';
import { declareParameter, resultParameter, resultTypeOf, symbolOf } from './names.js';
import { messageFunctionOf, takesWorkspace, workspaceMacroOf } from './names.js';
import { scratchMacro } from './scratch.js';
import { wrap } from './wrappers.js';

/** A group whose program has been through the passes. It has an entry point for each routine. */
export interface CompiledGroup {
  readonly group: RoutineGroup;
  readonly program: Program;
  readonly entries: readonly EntryPoint[];
  readonly failures: readonly Failure[];
}

export interface GroupFile {
  readonly group: RoutineGroup;
  readonly file: string;
  readonly code: string;
  readonly routines: readonly CompiledRoutine[];
  readonly exported: readonly Kernel[];
  /** The source's names for the kernels that its loops must inline to vectorise. */
  readonly loopKernels: readonly string[];
}

/** A routine that takes a workspace always checks it, so a later need for more surprises no caller. */
const LEAST_WORKSPACE: WorkspaceSize = { lengths: [], terms: [{ bytes: 8, lengths: [] }] };

function failuresIn({ func }: Entry): Failure[] {
  const found = new Map<number, Failure>();
  for (const { body } of reachableFunctions([func]))
    eachStatement(
      body,
      (one) => one.kind === 'throw' && found.set(one.failure.status, one.failure),
    );
  return [...found.values()].sort((a, b) => a.status - b.status);
}

function describeRoutines({ group, program, entries }: CompiledGroup): CompiledRoutine[] {
  return group.routines.map((routine, i) => ({
    group: group.name,
    ...routine,
    symbol: symbolOf(group, routine.name),
    resultType: routine.parameters.some(({ isResult }) => isResult)
      ? resultTypeOf(group)
      : undefined,
    failures: failuresIn(program.entries[i]),
    workspace: takesWorkspace(routine)
      ? (entries[i].workspace ?? LEAST_WORKSPACE).terms
      : undefined,
  }));
}

class GroupWriter {
  readonly macros: string[] = [];

  constructor(
    private readonly unit: Unit,
    private readonly causes: Causes,
  ) {}

  /** The exported functions for one routine. */
  write(routine: CompiledRoutine, entry: Entry, described: CEntry): Kernel[] {
    const { unit, causes } = this;
    const { func } = entry;
    if (givesNumber(routine) && !unit.fails(func)) {
      const own = writeFunction(unit, func, c.fixed(routine.symbol));
      return [{ ...own, linkage: undefined, comment: undefined }];
    }
    const ownWorkspace =
      entry.workspace && !takesWorkspace(routine) ? this.scratchFor(routine, entry) : undefined;
    const inner = this.defineEntry(routine, entry, described, ownWorkspace);
    const hasOwnCauses = routine.failures.some(({ status }) => status >= FIRST_PROGRAM_STATUS);
    const statusOf = hasOwnCauses ? causes.statusOf : undefined;
    const result = resultParameter(routine);
    const shown = result && declareParameter({ ...result, kind: 'input' }, routine.resultType);
    return [
      wrap({ routine, inner, statusOf, ownWorkspace }),
      ...(shown ? [causes.message(messageFunctionOf(routine.symbol), shown)] : []),
    ];
  }

  private scratchFor({ symbol }: CompiledRoutine, entry: Entry): string {
    const name = workspaceMacroOf(symbol);
    this.macros.push(scratchMacro(name, entry));
    return name;
  }

  private defineEntry(
    routine: CompiledRoutine,
    entry: Entry,
    described: CEntry,
    ownWorkspace: string | undefined,
  ): c.Identifier {
    const { unit } = this;
    const functionName = routine.symbol.replace(unit.api.name, '$&_try');
    const macro = workspaceMacroOf(routine.symbol);
    const [counted] = described.parameters;
    // The public macro takes one count, which is the length of the first array.
    const workspace = routine.workspace && {
      lengths: [{ name: counted.lengthName ?? '', parameter: counted.index, path: [] }],
      terms: routine.workspace,
    };
    const written = new EntryWriter(unit, entry, {
      ...described,
      functionName,
      resultType: givesNumber(routine) ? 'double' : undefined,
      workspaceMacro: ownWorkspace ?? macro,
      entry: { ...described.entry, workspace: workspace ?? described.entry.workspace },
    }).definition() as Kernel;
    const linkage = written.linkage ? c.fixed('SC_VECTORISED') : STATIC;
    unit.reserved.claim(functionName);
    return unit.definitions.add({ ...written, linkage, comment: undefined });
  }
}

/** `taken` has the names that statcoder.h declares for routines. */
export function emitGroup(compiled: CompiledGroup, taken: readonly string[]): GroupFile {
  const { group, program, entries, failures } = compiled;
  const [prefix, signatures] = [symbolOf(group), releasedKernels()];
  const routines = describeRoutines(compiled);
  // The wrappers deal with results, which therefore need no types of their own.
  const api = new CInterface(
    prefix,
    entries.map((entry) => ({ ...entry, result: { kind: 'constant' } })),
  );
  const unit = new Unit(program, api, [...Object.keys(signatures), ...taken]);
  for (const { shape } of entries.flatMap(({ parameters }) => parameters)) unit.types.share(shape);
  const causes = declareCauses(unit, failures);
  defineFunctions(unit, { signatures });
  const writer = new GroupWriter(unit, causes);
  const exported = routines.flatMap((routine, i) =>
    writer.write(routine, program.entries[i], api.entries[i]),
  );
  const needed = unit.definitions.reachedFrom(exported.flatMap(c.referencesOf));
  const all = [...needed, ...exported];
  giveNames(unit, all);
  const namesOf = (some: readonly c.Definition[]): string[] =>
    some.flatMap(({ kind, id }) => (kind === 'function' ? id.name : []));
  const code = renderTemplate('library/group.c', {
    doc: blockComment(group.doc).join('\n'),
    prefix,
    includes: runtimeFiles(all).outermost,
    causes: causes.enumerators,
    macros: writer.macros,
    types: api.declarations,
    code: c.textOf(c.printDefinitions(all.map(inliningMarks(all, unit)))),
    mended: mendedFunctions(prefix, namesOf(exported), namesOf(needed)),
  });
  const loopKernels = [...unit.vectorising.called].flatMap(({ kernel, name }) =>
    kernel && `sc_${name}` in signatures ? name : [],
  );
  const file = `${prefix.replace('sc_', '')}.c`;
  return { group, file, code, routines, exported, loopKernels };
}
