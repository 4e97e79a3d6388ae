/** What `verify` returns and `--json` prints. Sizes are in bytes. */
import type { Target } from '../interface/index.js';
import type { Difference } from './compare.js';

export interface Problem extends Partial<Difference> {
  readonly kind: 'mismatch' | 'crash' | 'hang' | 'no-value' | 'unfinished' | 'over-budget';
  readonly message: string;
}

export interface Cost {
  /** Linked alone, with the library code that it calls. */
  readonly flash: number;
  /** The most that any run used. */
  readonly stack: number;
  /** The most that any run was given. */
  readonly workspace: number;
  /** Present if the workspace grows with the arguments, such as `64 + 8 * x_length`. */
  readonly workspaceFormula?: string;
  readonly state: number;
}

export interface EntryResult {
  readonly name: string;
  /** The calls that were compared: the sum of the next four. */
  readonly runs: number;
  /** Both sides returned the same, threw the same, or went out of range. */
  readonly returned: number;
  readonly threw: number;
  readonly outOfRange: number;
  readonly failed: number;
  /** Not compared: too slow in the source, too large for the target, or after a failure. */
  readonly skipped: number;
  /** The first few of them. */
  readonly problems: readonly Problem[];
  readonly cost?: Cost;
}

export interface VerifyResult {
  readonly passed: boolean;
  readonly folder: string;
  readonly name: string;
  readonly target: Target;
  /** How the generated code was run, such as `as C on cortex-m4`. */
  readonly where: string;
  /** Present if another release of statcoder wrote the folder: says which, in words. */
  readonly releaseNote?: string;
  readonly seed: number;
  readonly rtol: number;
  readonly entries: readonly EntryResult[];
  /** Those of the output as a whole. */
  readonly problems: readonly Problem[];
  /** With `on`: all the entry points linked together. */
  readonly flash?: number;
  /** The file, for `inputs`, that holds the calls that failed. */
  readonly savedInputs?: string;
}
