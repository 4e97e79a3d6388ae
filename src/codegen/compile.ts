/** From a source file to the text of the generated code. Nothing is written here. */
import path from 'node:path';
import {
  CompileError,
  analyse,
  analyseBatch,
  refuseMemoryProblems,
  loadSources,
  straysAmong,
  warningsOf,
  type AnalysisRequest,
  type EntryRequest,
} from '../analyzer/index.js';
import { emitC, libraryContents, needsState } from '../emit/c/index.js';
import { emitJs } from '../emit/js/index.js';
import { thisRelease } from '../emit/release.js';
import { BUILT_IN_FAILURES, MANIFEST_VERSION, inputLengths } from '../interface/index.js';
import type {
  EntryPoint,
  Failure,
  Listing,
  Limits,
  Manifest,
  Precision,
  RuntimeMode,
  Target,
  WorkspaceSize,
} from '../interface/index.js';
import { joinBatchRoutines, optimise, thrownBy } from '../ir/index.js';
import type { Entry, MemoryProblem, Program, Scrutiny } from '../ir/index.js';
import { withInterfaceOf, type Prepared } from './linking.js';
import { describeModule, listingOf } from './listing.js';

export interface CompileRequest extends Limits {
  readonly file: string;
  /** When empty, every exported function. */
  readonly entries: readonly EntryRequest[];
  /** For the only exported function, when `entries` is empty. */
  readonly args?: string;
  readonly name: string;
  readonly target: Target;
  readonly runtime: RuntimeMode;
  readonly precision?: Precision;
  /** Where the files will go, which the manifest's path to the source starts from. */
  readonly out: string;
}

export interface Compiled {
  /** Its list of files is empty. */
  readonly manifest: Manifest;
  readonly files: Map<string, string>;
  readonly listing: Listing;
  readonly warnings: readonly string[];
}

export function scrutiny(): Scrutiny {
  return process.env.STATCODER_CHECK_IR ? 'full' : 'structure';
}

export function failuresOf({ functions }: Program): Failure[] {
  const found = new Map<number, Failure>();
  for (const { status, name, code, message, pieces } of Object.values(BUILT_IN_FAILURES)) {
    found.set(status, { status, name, code, message, pieces });
  }
  for (const failure of thrownBy(functions))
    if (!found.has(failure.status)) found.set(failure.status, failure);
  return [...found.values()].sort((a, b) => a.status - b.status);
}

function workspaceOf({ workspace, sizedBy, parameters }: Entry): WorkspaceSize | undefined {
  return (
    workspace && {
      lengths: inputLengths(parameters).filter(({ name }) =>
        (sizedBy ?? workspace.symbols).includes(name),
      ),
      terms: workspace.terms.map(({ coefficient, symbols }) => ({
        bytes: coefficient,
        lengths: symbols,
      })),
    }
  );
}

export function entryPointsOf(program: Program): EntryPoint[] {
  const usesState = needsState(program);
  return program.entries.map((entry): EntryPoint => ({
    name: entry.name,
    doc: entry.doc,
    parameters: entry.parameters,
    result: entry.result,
    workspace: workspaceOf(entry),
    usesState: entry.takesState === true || usesState(entry.func) || entry.persists !== undefined,
  }));
}

function manifestOf(
  program: Program,
  { file, name, target, runtime, out }: CompileRequest,
  exactOperations: readonly string[],
  packages: ReadonlySet<string>,
): Manifest {
  const { maxDepth, maxLength } = program;
  const source = path.relative(out, file).split(path.sep).join('/');
  return {
    formatVersion: MANIFEST_VERSION,
    ...thisRelease(),
    name,
    target,
    runtime,
    ...(program.precision && { precision: program.precision }),
    ...(exactOperations.length > 0 && { exactOperations }),
    source,
    ...(packages.size > 0 && { packages: [...packages].sort() }),
    entries: entryPointsOf(program),
    failures: failuresOf(program),
    ...(maxDepth !== undefined && { maxDepth }),
    ...(maxLength !== undefined && { maxLength }),
    files: [],
  };
}

function languageOf({ target }: CompileRequest): 'c' | 'js' {
  return target === 'js' ? 'js' : 'c';
}

type Loaded = AnalysisRequest & Required<Pick<AnalysisRequest, 'sources'>>;

/** What a further attempt must be told, if the passes found what the analyzer can mend. */
function remedyFor(
  problems: readonly MemoryProblem[],
  { roundedFolds = [] }: Program,
  { exactOperations = [], copiesArrays, strays = [] }: AnalysisRequest,
): Partial<Loaded> | undefined {
  const rounded = problems.flatMap(({ kind, detail }) => (kind === 'rounded' && detail) || []);
  const exact = new Set([...exactOperations, ...rounded, ...roundedFolds]);
  if (exact.size > exactOperations.length) return { exactOperations: [...exact].sort() };
  if (problems[0]?.kind === 'shared' && !copiesArrays) return { copiesArrays: true };
  const newStrays = straysAmong(problems).filter((origin) => !strays.includes(origin));
  return newStrays.length > 0 ? { strays: [...strays, ...newStrays] } : undefined;
}

function prepareRemedied(request: CompileRequest, analysis: Loaded): [Prepared, Loaded] {
  const program = analyse(analysis);
  const problems = optimise(program, languageOf(request), scrutiny(), request.target !== 'c');
  const remedy = remedyFor(problems, program, analysis);
  if (remedy) return prepareRemedied(request, { ...analysis, ...remedy });
  refuseMemoryProblems(problems);
  const { exactOperations = [], sources } = analysis;
  const manifest = manifestOf(program, request, exactOperations, sources.packages);
  return [{ program, manifest }, analysis];
}

/** Callers rely on the signatures that a program has with its matrices in memory, so those are the model. */
function prepare(request: CompileRequest, given: AnalysisRequest): Prepared {
  const analysis = { ...given, sources: given.sources ?? loadSources(given.file) };
  const [model, { exactOperations, copiesArrays }] = prepareRemedied(request, analysis);
  if (!model.program.hasPlainMatrices) return model;
  try {
    const known = { ...analysis, exactOperations, copiesArrays };
    const [plain] = prepareRemedied(request, { ...known, plainMatrices: true });
    const gainsWorkspace = plain.manifest.entries.some(
      ({ workspace }, i) => workspace && !model.manifest.entries[i].workspace,
    );
    return plain.program.hasPlainMatrices && !gainsWorkspace
      ? withInterfaceOf(model, plain)
      : model;
  } catch (error) {
    // One type for several matrices can lose a constant that a proof needed.
    if (error instanceof CompileError) return model;
    throw error;
  }
}

function prepareLinked(request: CompileRequest): Prepared {
  const analysis = { ...request, sources: loadSources(request.file) };
  const standalone = prepare(request, analysis);
  const linked = prepare(request, { ...analysis, routines: libraryContents().routines });
  return withInterfaceOf(standalone, linked);
}

/** Throws a CompileError for anything that cannot be compiled. */
export function compile(request: CompileRequest): Compiled {
  const { program, manifest } =
    request.runtime === 'link' ? prepareLinked(request) : prepare(request, request);
  const language = languageOf(request);
  if (language === 'js') {
    const emitted = emitJs(program, manifest);
    return {
      manifest,
      files: new Map([['index.mjs', emitted.text]]),
      listing: listingOf(program, language, describeModule('index.mjs', emitted)),
      warnings: warningsOf(program),
    };
  }
  joinBatchRoutines(program, (name) => {
    const routine = analyseBatch(name, program.precision);
    refuseMemoryProblems(optimise(routine, 'c', scrutiny()));
    return routine;
  });
  const emitted = emitC(program, manifest);
  return {
    manifest,
    files: emitted.files,
    listing: listingOf(program, language, emitted),
    warnings: warningsOf(program),
  };
}
