import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { codegen } from 'statcoder/codegen';

export const FAST = ['-O3', '-fno-trapping-math', '-fno-math-errno'];

export const here = (file) => fileURLToPath(new URL(file, import.meta.url));

export function run(program, args, options = {}) {
  return execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30, ...options });
}

/** Compiles bench/NAME.ts, and gives the output's folder and manifest. */
export function generate(name, target) {
  return codegen({ file: here(`${name}.ts`), name, target, out: here(`build/${name}-${target}`) });
}

export function writeDoubles(file, values) {
  fs.writeFileSync(file, Float64Array.from(values));
}

export function readDoubles(file) {
  return new Float64Array(new Uint8Array(fs.readFileSync(file)).buffer);
}

/** The least time of several calls, in nanoseconds, after a warm-up. */
export function leastTime(call, seconds = 0.15) {
  let least = Infinity;
  const end = performance.now() + 1000 * seconds;
  for (let count = 0; count < 5 || performance.now() < end; count++) {
    const start = process.hrtime.bigint();
    call();
    least = Math.min(least, Number(process.hrtime.bigint() - start));
  }
  return least;
}

export const mean = (values) => values.reduce((sum, x) => sum + x, 0) / values.length;

export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

export const figure = (x) =>
  x === undefined ? '–' : Number(x.toPrecision(3)).toLocaleString('en-US');

export function printTable(title, heads, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const rule = heads.map((_, i) => (i === 0 ? '---' : '---:'));
  console.log([`\n### ${title}\n`, ...[heads, rule, ...rows].map(line)].join('\n'));
}
