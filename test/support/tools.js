import { findProgram } from '../../dist/src/toolchain/index.js';

/**
 * Skips the running test, with a message, unless all the programs are installed. Where
 * STATCODER_REQUIRE_TOOLS is set it fails instead. Returns their paths.
 *
 *     test('…', (context) => { const [clang] = needTools(context, 'clang'); … });
 */
export function needTools(context, ...programs) {
  const paths = programs.map(findProgram);
  const missing = programs.filter((_, i) => paths[i] === undefined).join(', ');
  if (missing === '') return paths;
  if (process.env.STATCODER_REQUIRE_TOOLS) throw new Error(`not installed: ${missing}`);
  // The default reporter counts skipped tests, but does not say why.
  process.stderr.write(`Skipped "${context.task.name}": ${missing} not installed\n`);
  return context.skip(`not installed: ${missing}`);
}
