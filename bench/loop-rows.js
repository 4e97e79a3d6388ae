/** A user's loop of scalar calls, and a fused chain, beside the call on the whole array. */
import fs from 'node:fs';
import path from 'node:path';
import { codegen } from 'statcoder/codegen';
import { FAST, figure, here, printTable, run } from './support.js';

const NAMES = [
  'normpdf',
  'normcdf',
  'norminv',
  'logncdf',
  'wblcdf',
  'wblinv',
  'gampdf',
  'gamcdf',
  'gaminv',
  'betacdf',
  'betainv',
];

const FORMS = {
  array: (name) => `return ${name}(x, a, b);`,
  loop: (name) => `const y = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) y[i] = ${name}(x[i], a, b);
  return y;`,
  sum: (name) => `let sum = 0;
  for (const v of x) sum += ${name}(v, a, b);
  return sum;`,
  chain: (name) => `return ${name}(x.map((v) => v / 2), a, b).reduce((sum, y) => sum + y, 0);`,
};

function writeSource(names, entries) {
  const functions = entries.map(
    ([name, form]) =>
      `export function ${name}_${form}(x: Float64Array, a: number, b: number) {\n  ${FORMS[form](name)}\n}`,
  );
  const file = here('build/loops.ts');
  fs.writeFileSync(file, [`import { ${names} } from 'statcoder';`, ...functions].join('\n'));
  return file;
}

export async function benchmarkLoops(wanted) {
  const names = wanted.length > 0 ? wanted : NAMES;
  const entries = names.flatMap((name) => Object.keys(FORMS).map((form) => [name, form]));
  const out = here('build/loops');
  const { manifest } = await codegen({
    file: writeSource(names, entries),
    name: 'loops',
    target: 'c',
    out,
  });
  const timings = manifest.entries.map(({ name, workspace }) => {
    const memory = workspace ? ', workspace, sizeof workspace' : '';
    return `TIME(loops_${name}, &result${memory});\n`;
  });
  fs.writeFileSync(path.join(out, 'timings.h'), timings.join(''));
  const program = path.join(out, 'time');
  const width = process.arch === 'x64' ? ['-mprefer-vector-width=512'] : [];
  const files = [path.join(out, 'loops.c'), here('loops.c')];
  const flags = [...FAST, '-march=native', ...width, `-I${out}`];
  run(process.env.CC ?? 'gcc', [...flags, ...files, '-o', program]);
  const times = run(program, []).trim().split('\n').map(Number);
  const rows = names.map((name, i) => {
    const [array, loop, sum, chain] = times.slice(4 * i);
    return [name, ...[array, loop, sum, chain, Math.max(loop, sum) / array].map(figure)];
  });
  printTable('Nanoseconds a value', ['row', ...Object.keys(FORMS), 'loop or sum ÷ array'], rows);
}
