/** What ends a C file, to hold its arithmetic to the source's: runtime-c/{probe,soft-add}.h say how. */
import type { CInterface } from '../../interface/index.js';
import { anywhere, type Program } from '../../ir/index.js';
import { renderTemplate } from '../templates.js';
import { readRuntime } from './runtime.js';

export const SAFEGUARDS_FILE = 'safeguards.h';

/** `exported` and `internal` together name every function of the file that may add doubles. */
export function mendedFunctions(
  owner: string,
  exported: readonly string[],
  internal: readonly string[],
): string {
  return renderTemplate('c/mended.h', { owner, exported, internal });
}

/** Files for runtime/. NAME.c includes SAFEGUARDS_FILE last, once `functions` are all defined. */
export function safeguardFiles(
  program: Program,
  { name, entries }: CInterface,
  functions: readonly string[],
): Map<string, string> {
  const takesRoots = program.functions.some(
    anywhere((node) => node.kind === 'operation' && node.operator === 'sqrt'),
  );
  const exported = [...entries.map((entry) => entry.functionName), `${name}_sc_probe`];
  const mended = mendedFunctions(name, exported, functions);
  return new Map([
    ['probe.h', readRuntime('probe.h')],
    [SAFEGUARDS_FILE, renderTemplate('c/safeguards.h', { name, takesRoots }) + mended],
  ]);
}
