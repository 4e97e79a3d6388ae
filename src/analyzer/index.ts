/**
 * TypeScript in, specialised IR out. Each folder imports only those above it here, and reaches the
 * rest through `frame.interpreter`:
 *
 * - source: finding and loading files, and what their syntax alone shows
 * - state: the session, frames, types and compile-time objects; recovery from a refusal
 * - values: variables, records, arrays, text, conversions and branches, whatever their syntax
 * - calls: closures and arguments; running, folding or specialising a function
 * - classes: definitions, prototypes, members and construction
 * - builtins: `Math`, `Object`, arrays and errors; the properties of every kind of value
 * - syntax: a file for each kind of expression or statement
 * - modules: imports, `require`, initialisers, and the module-level code that is left out
 * - boundary: entry points: signatures, `--args`, and converting arguments and results
 */
import path from 'node:path';
import type { CompiledRoutine, Limits, Precision, Shape, Target } from '../interface/index.js';
import { BrokenIrError } from '../ir/index.js';
import type { MemoryProblem, Origin, Program } from '../ir/index.js';
import { buildEntry } from './boundary/entry.js';
import { withFloats } from './boundary/floats.js';
import { readSignatures, type EntryRequest, type Signature } from './boundary/signature.js';
import { CompileError, callsDownTo, distinct, failAt, locate } from './diagnostics.js';
import { INTERPRETER } from './interpreter.js';
import { LIMITS } from './limits.js';
import { importModule } from './modules/initialisers.js';
import { includeMissed, includeNamedBy } from './modules/packages.js';
import { problems, type Problem } from './problems.js';
import { settle } from './rounds.js';
import { originOf } from './source/positions.js';
import { loadSources, type Sources } from './source/project.js';
import { isJavaScript } from './source/resolution.js';
import { Session } from './state/session.js';

export type { EntryRequest } from './boundary/signature.js';
export { CompileError, type Diagnostic } from './diagnostics.js';
export { analyseKernels } from './kernels.js';
export { analyseBatch, analyseRoutines, libraryGroups } from './routines.js';
export { decodeSource } from './source/decode.js';
export { loadSources } from './source/project.js';
export { warningsOf } from './warnings.js';

export interface AnalysisRequest extends Limits {
  readonly file: string;
  /** When empty, every exported function. */
  readonly entries: readonly EntryRequest[];
  /** For the only exported function, when `entries` is empty. */
  readonly args?: string;
  readonly target: Target;
  readonly precision?: Precision;
  /** From an earlier attempt: see `Manifest.exactOperations`. */
  readonly exactOperations?: readonly string[];
  /** For a program whose arrays hold integers, where its callers' hold floats. */
  readonly copiesArrays?: boolean;
  /** Keeps the user's small vectors and matrices out of memory, which can change what a signature needs. */
  readonly plainMatrices?: boolean;
  /** The routines of libstatcoder, for an output that links it. */
  readonly routines?: readonly CompiledRoutine[];
  /** From an earlier attempt: see `Session.strays`. */
  readonly strays?: readonly Origin[];
  /** The file, already loaded and checked, for a caller that compiles it more than once. */
  readonly sources?: Sources;
}

/** Each after those whose output it takes. */
function inDependencyOrder(signatures: readonly Signature[]): Signature[] {
  const ordered = new Set<Signature>();
  const visit = (signature: Signature, waiting: readonly Signature[]): void => {
    for (const { outputOf } of signature.parameters) {
      if (outputOf === undefined) continue;
      const source = signatures.find(({ name }) => name === outputOf);
      if (source === undefined || source === signature || waiting.includes(source)) {
        const cause = source
          ? 'depends on its own result'
          : 'names a function that is not an entry point';
        failAt(
          problems.badArgs(
            `output(${outputOf}) ${cause}`,
            `Give --entry ${outputOf} with --args of its own.`,
          ),
          originOf(signature.node),
        );
      }
      visit(source, [...waiting, signature]);
    }
    ordered.add(signature);
  };
  for (const signature of signatures) visit(signature, []);
  return [...ordered];
}

function analyseProgram(request: AnalysisRequest, boxesViews = false): Program {
  const { file, entries: requests, args, target, sources = loadSources(file) } = request;
  const isSingle = request.precision === 'single';
  const declared = readSignatures(sources, requests, args);
  const signatures = isSingle ? declared.map(withFloats) : declared;
  const session = new Session(INTERPRETER, sources, target, request.routines);
  Object.assign(session, { isSingle, boxesViews, copiesArrays: request.copiesArrays === true });
  session.matrices.arePlain = request.plainMatrices === true;
  session.exactOperations = new Set(request.exactOperations);
  session.strays = request.strays ?? [];
  session.limits = { maxDepth: request.maxDepth, maxLength: request.maxLength };
  try {
    const program = analyseIn(session, sources, signatures);
    return isSingle
      ? { ...program, precision: 'single', roundedFolds: [...session.roundedFolds] }
      : program;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    if (includeMissed(session, error.diagnostics))
      return analyseProgram({ ...request, sources }, boxesViews);
    if (!session.needsBoxes || boxesViews) throw error;
    return analyseProgram({ ...request, sources }, true);
  }
}

function analyseIn(session: Session, sources: Sources, signatures: readonly Signature[]): Program {
  const ordered = inDependencyOrder(signatures);
  for (const { node } of signatures) includeNamedBy(session, node);
  importModule(session, sources.main);
  session.initialisers.steps = Math.max(session.initialisers.steps, LIMITS.moduleSteps / 4);
  const program = settle(session, () => {
    const results = new Map<string, Shape>();
    const built = new Map(
      ordered.map((signature) => [signature, buildEntry(session, signature, results)]),
    );
    const entries = signatures.flatMap((signature) => built.get(signature) ?? []);
    return { entries, roots: entries.map((entry) => entry.func) };
  });
  const lost = signatures.find(({ name }) => !program.entries.some((entry) => entry.name === name));
  if (lost) throw new BrokenIrError(`the entry point ${lost.name} was lost without a diagnostic`);
  return program;
}

/** Throws a CompileError for anything that cannot be compiled. */
export function analyse(request: AnalysisRequest): Program {
  try {
    return analyseProgram(request);
  } catch (error) {
    if (!(error instanceof RangeError) || !/call stack/.test(error.message)) throw error;
    const fix = 'Split the longest expression or chain of else-ifs, or make it a table.';
    const origin = { file: path.resolve(request.file), line: 1, column: 1, library: false };
    return failAt(problems.limit('the program nests too deeply', fix), origin);
  }
}

function explain({ kind, detail }: MemoryProblem): Problem {
  const bound = (example: string, where = ''): string =>
    `Bound it with ${example} from 'statcoder'${where}, or give the sizes that it depends on in --args, as in 'double[<=1000], 1000'. Where the source cannot change, --max-length 1000 bounds every such array.`;
  switch (kind) {
    case 'length':
      return problems.unboundedSize(
        "this array's length",
        bound(`assert(${detail ?? 'n'} <= 1000)`),
      );
    case 'growth':
      if (detail?.endsWith('[…].size'))
        return problems.unboundedSize(
          'the number of properties added here',
          'Give --max-length 1000, or use a Map, with assert(map.size < 1000) before it grows.',
        );
      return problems.unboundedSize(
        `the number of ${detail?.endsWith('.size') ? 'entries added' : 'elements pushed'} here`,
        bound(`assert(${detail} < 1000)`, ' before it grows'),
      );
    case 'state':
      return problems.unboundedSize(
        'the size of what module-level variables keep',
        bound('assert(array.length <= 1000)'),
      );
    case 'borrowed':
      return problems.unboundedLifetime(
        "this keeps an argument's array after the call, when its memory is the caller's again",
        'Keep a copy, made with slice().',
      );
    case 'unlinked':
      return problems.unboundedLifetime(
        "this loop stores new arrays in objects that it also unlinks from its caller's",
        'Write into the arrays that are already there.',
      );
    case 'long':
      return problems.limit(
        'this array is longer than the 134,217,727 elements that C can plan for (8,388,606 in single precision)',
        'Use a shorter one.',
      );
    case 'outside':
      return problems.strayIndex(
        detail
          ? 'the first or last pass of this loop has an index out of range'
          : 'an index here is out of range',
        'Keep it from 0 to length − 1, or be ready for no element, as in `list[i] ?? 0`.',
      );
    case 'gap':
      return problems.strayIndex(
        'an assignment here is past the end of its array, and would leave a gap',
        'Make the array at its full length, with `new Array(n)`, or fill it from the front.',
      );
    case 'stall':
      return problems.stalls(detail);
    case 'product':
      return problems.roundedProduct();
    case 'rounded':
      throw new BrokenIrError(`${detail} is rounded, though it should be exact`);
    case 'shared':
      throw new BrokenIrError('an array of integers shares the memory of an array of floats');
    case 'huge':
      return problems.limit('this needs more than 2 GiB of workspace', 'Use smaller bounds.');
  }
}

/** The places where JavaScript surely goes past an array's end, as its author may well have meant. */
export function straysAmong(found: readonly MemoryProblem[]): Origin[] {
  return found
    .filter(
      ({ kind, origin }) => (kind === 'outside' || kind === 'gap') && isJavaScript(origin.file),
    )
    .map(({ origin }) => origin);
}

/** Turns what the passes over the IR found wrong with memory into diagnostics. */
export function refuseMemoryProblems(found: readonly MemoryProblem[]): void {
  const diagnostics = found.map((problem) =>
    locate(explain(problem), callsDownTo(problem.func, problem.origin)),
  );
  if (diagnostics.length > 0) throw new CompileError(distinct(diagnostics));
}
