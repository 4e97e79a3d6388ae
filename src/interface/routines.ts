/** The routines of libstatcoder: functions of the engine, compiled once, with plain C signatures. */
import type { Failure, WorkspaceSize } from './manifest.js';

export interface RoutineParameter {
  readonly name: string;
  /**
   * `input`, `optional` (which may be NULL) and `output` are arrays of doubles. C alone has the
   * other two: the `count` of those arrays, and a `workspace` with its size.
   */
  readonly kind: 'number' | 'count' | 'input' | 'optional' | 'output' | 'workspace';
  /** For an array that does not have `count` elements. */
  readonly length?: number;
  /** Whether C sees the array as its group's `result`. */
  readonly isResult?: boolean;
}

/** One of numbers alone gives a number, or NaN if it fails. Any other gives a status. */
export interface Routine {
  readonly name: string;
  readonly parameters: readonly RoutineParameter[];
}

/** The routines of one C file. */
export interface RoutineGroup {
  readonly name: string;
  readonly doc: string;
  readonly routines: readonly Routine[];
  /** A struct of doubles and tables of doubles. C adds the `cause` of a failure. */
  readonly result?: {
    readonly name: string;
    readonly members: readonly { readonly name: string; readonly sizes?: readonly number[] }[];
  };
}

/** All that a caller must know of a routine that has been compiled. */
export interface CompiledRoutine extends Routine {
  readonly group: string;
  readonly symbol: string;
  readonly resultType?: string;
  /** The `status` of each is its number as a `cause`. */
  readonly failures: readonly Failure[];
  /** Every length in it stands for `count`. */
  readonly workspace?: WorkspaceSize['terms'];
}

/** What libstatcoder has, as `npm run runtime` records it. */
export interface LibraryContents {
  readonly version: string;
  /** The type of each kernel, by its name. */
  readonly signatures: Readonly<Record<string, string>>;
  /** By the name of each file of routines, the names that statcoder.h declares for it. */
  readonly files: Readonly<Record<string, readonly string[]>>;
  readonly routines: readonly CompiledRoutine[];
}

export function isArrayParameter({ kind }: RoutineParameter): boolean {
  return kind === 'input' || kind === 'optional' || kind === 'output';
}

export function givesNumber({ parameters }: Routine): boolean {
  return parameters.every(({ kind }) => kind === 'number');
}

/** As the engine's function takes them: the arrays, and then the numbers. */
export function sourceParameters({ parameters }: Routine): RoutineParameter[] {
  return [
    ...parameters.filter(isArrayParameter),
    ...parameters.filter(({ kind }) => kind === 'number'),
  ];
}
