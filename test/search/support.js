/** The programs that the search is tried on. A header gives `// args:`, or `// entry: NAME ARGS` for each of several. */
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { programsIn } from '../support/programs.js';

const at = (place) => fileURLToPath(new URL(place, import.meta.url));

/** Their branches are hard to reach. */
export const PROGRAMS = programsIn(at('programs'));

/** The examples that have no header, as the manual compiles them. */
const OPTIONS = {
  'fit-and-evaluate.ts': { args: 'double[100], "Exponential", double[2], double[10]' },
  'fit-then-evaluate.ts': {
    entry: [
      { name: 'fit', args: 'double[], "Exponential"' },
      { name: 'evaluate', args: 'output(fit), double[2], double[]' },
    ],
  },
  'own-family.ts': { args: 'double[<=200], boolean[<=200], double' },
  'firmware/monitor.ts': {},
};

export const EXAMPLES = [
  ...Object.keys(OPTIONS).map((name) => at(`../../examples/${name}`)),
  ...programsIn(at('../../examples/programs')),
];

/** The options of `codegen` for a program. */
export function optionsOf(file) {
  const source = fs.readFileSync(file, 'utf8');
  const entries = [...source.matchAll(/^\/\/ entry: (\w+) (.*)$/gm)];
  const entry = entries.map(([, name, args]) => ({ name, args }));
  const args = /^\/\/ args: (.*)$/m.exec(source)?.[1];
  return { file, entry, args, ...OPTIONS[path.relative(at('../../examples'), file)] };
}
