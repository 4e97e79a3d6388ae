/** The programs whose branches are hard to reach. A header gives `// args:`, or `// entry: NAME ARGS` for each of several. */
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { programsIn } from '../support/programs.js';

export const PROGRAMS = programsIn(fileURLToPath(new URL('programs', import.meta.url)));

/** The options of `codegen` for a program. */
export function optionsOf(file) {
  const source = fs.readFileSync(file, 'utf8');
  const entries = [...source.matchAll(/^\/\/ entry: (\w+) (.*)$/gm)];
  const entry = entries.map(([, name, args]) => ({ name, args }));
  return { file, entry, args: /^\/\/ args: (.*)$/m.exec(source)?.[1] };
}
