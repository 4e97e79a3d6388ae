/** From a source file to the text of the generated code. Nothing is written here. */
import path from 'node:path';
import {
  analyse,
  analyseKernels,
  refuseMemoryProblems,
  type EntryRequest,
} from '../analyzer/index.js';
import { emitC, emitLibrary, needsState } from '../emit/c/index.js';
import { emitJs } from '../emit/js/index.js';
import { thisRelease } from '../emit/release.js';
import { BUILT_IN_FAILURES, MANIFEST_VERSION, inputLengths } from '../interface/index.js';
import type {
  EntryPoint,
  Failure,
  Listing,
  Manifest,
  RuntimeMode,
  Target,
  WorkspaceSize,
} from '../interface/index.js';
import { eachStatement, optimise, type Entry, type Program, type Scrutiny } from '../ir/index.js';
import { describeModule, listingOf } from './listing.js';

export interface CompileRequest {
  readonly file: string;
  /** When empty, every exported function. */
  readonly entries: readonly EntryRequest[];
  /** For the only exported function, when `entries` is empty. */
  readonly args?: string;
  readonly name: string;
  readonly target: Target;
  readonly runtime: RuntimeMode;
  /** Where the files will go, which the manifest's path to the source starts from. */
  readonly out: string;
}

export interface Compiled {
  /** Its list of files is empty. */
  readonly manifest: Manifest;
  readonly files: Map<string, string>;
  readonly listing: Listing;
}

function scrutiny(): Scrutiny {
  return process.env.STATCODER_CHECK_IR ? 'full' : 'structure';
}

function failuresOf({ functions }: Program): Failure[] {
  const found = new Map<number, Failure>();
  for (const { status, name, code, message, pieces } of Object.values(BUILT_IN_FAILURES)) {
    found.set(status, { status, name, code, message, pieces });
  }
  for (const { body } of functions) {
    eachStatement(body, (statement) => {
      if (statement.kind === 'throw' && !found.has(statement.failure.status))
        found.set(statement.failure.status, statement.failure);
    });
  }
  return [...found.values()].sort((a, b) => a.status - b.status);
}

function workspaceOf({ workspace, parameters }: Entry): WorkspaceSize | undefined {
  return (
    workspace && {
      lengths: inputLengths(parameters).filter(({ name }) => workspace.symbols.includes(name)),
      terms: workspace.terms.map(({ coefficient, symbols }) => ({
        bytes: coefficient,
        lengths: symbols,
      })),
    }
  );
}

function manifestOf(
  program: Program,
  { file, name, target, runtime, out }: CompileRequest,
): Manifest {
  const usesState = needsState(program);
  const entries = program.entries.map((entry): EntryPoint => ({
    name: entry.name,
    doc: entry.doc,
    parameters: entry.parameters,
    result: entry.result,
    workspace: workspaceOf(entry),
    usesState: entry.takesState === true || usesState(entry.func) || entry.persists !== undefined,
  }));
  const source = path.relative(out, file).split(path.sep).join('/');
  return {
    formatVersion: MANIFEST_VERSION,
    ...thisRelease(),
    name,
    target,
    runtime,
    source,
    entries,
    failures: failuresOf(program),
    files: [],
  };
}

/** Throws a CompileError for anything that cannot be compiled. */
export function compile(request: CompileRequest): Compiled {
  const program = analyse(request);
  const language = request.target === 'js' ? 'js' : 'c';
  refuseMemoryProblems(optimise(program, language, scrutiny(), request.target !== 'c'));
  const manifest = manifestOf(program, request);
  if (language === 'js') {
    const emitted = emitJs(program, manifest);
    return {
      manifest,
      files: new Map([['index.mjs', emitted.text]]),
      listing: listingOf(program, language, describeModule('index.mjs', emitted)),
    };
  }
  const emitted = emitC(program, manifest);
  return {
    manifest,
    files: emitted.files,
    listing: listingOf(program, language, emitted),
  };
}

/** The generated files of runtime-c, by their paths in it. */
export function compileLibrary(): Map<string, string> {
  const program = analyseKernels();
  refuseMemoryProblems(optimise(program, 'c', scrutiny()));
  return emitLibrary(program);
}
