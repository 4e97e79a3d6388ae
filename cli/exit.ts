import { parseArgs } from 'node:util';
import { CommanderError } from 'commander';
import { stylesFor } from './styles.js';

/** A command sets `process.exitCode` to `mismatch` itself; whatever it throws gives `refused`. */
export const EXIT = { fine: 0, mismatch: 1, refused: 2 } as const;

/** Errors of these classes are faults of ours, not of the input. */
const INTERNAL = [TypeError, RangeError, ReferenceError];

/** A diagnostic says "error" itself, after any position and before its code. */
const DIAGNOSTIC = /(?<=^|^\S.*:\d+:\d+: )error [a-z-]+:/gm;

function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (process.env.STATCODER_DEBUG) return error.stack ?? error.message;
  if (!INTERNAL.some((kind) => error instanceof kind)) return error.message;
  return `${error.message}\nThis is a fault in statcoder. STATCODER_DEBUG=1 shows where.`;
}

export function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? EXIT.fine : EXIT.refused;
    return;
  }
  const { red } = stylesFor(process.stderr);
  const text = explain(error);
  const isDiagnostic = text.search(DIAGNOSTIC) >= 0;
  console.error(isDiagnostic ? text.replace(DIAGNOSTIC, red) : `${red('error:')} ${text}`);
  process.exitCode = EXIT.refused;
}

/** So that CI does not show an earlier pass. It reads the arguments itself, as commander may have stopped early. */
export async function spoilJunitFile(error: unknown): Promise<void> {
  const { junit } = parseArgs({ options: { junit: { type: 'string' } }, strict: false }).values;
  if (junit === undefined || process.exitCode !== EXIT.refused) return;
  (await import('../src/verify/index.js')).writeJunitError(junit, error);
}
