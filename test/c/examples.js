/** Every example that compiles to C, with the options to generate it. */
import fs from 'node:fs';
import path from 'node:path';
import { codegen } from '../../dist/src/codegen/index.js';
import { ROOT, project } from '../support/project.js';

const inExamples = (file) => path.join(ROOT, 'examples', file);

const programs = fs.readdirSync(inExamples('programs')).map((file) => {
  const args = /^\/\/ args: (.*)$/m.exec(
    fs.readFileSync(inExamples(`programs/${file}`), 'utf8'),
  )[1];
  return [`programs/${file}`, { args }];
});

const OPTIONS = new Map([
  ['firmware/monitor.ts', {}],
  ['fit-and-evaluate.ts', { args: 'double[100], "Exponential", double[2], double[10]' }],
  [
    'fit-then-evaluate.ts',
    {
      entry: [
        { name: 'fit', args: 'double[], "Exponential"' },
        { name: 'evaluate', args: 'output(fit), double[2], double[]' },
      ],
    },
  ],
  ['own-family.ts', { args: 'double[<=200], boolean[<=200], double' }],
  ...programs,
]);

export const EXAMPLES = [...OPTIONS.keys()];

/** Generates an example as `out`, and gives its source, its folder and its C file. */
export async function generateExample(example, more = {}) {
  const [file, folder] = [inExamples(example), project()('out')];
  await codegen({ file, name: 'out', out: folder, ...OPTIONS.get(example), ...more });
  return { file, folder, code: path.join(folder, 'out.c') };
}
