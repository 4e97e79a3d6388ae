/** How the compiler's time grows with the source. */
import fs from 'node:fs';
import { loadSources } from '../dist/src/analyzer/index.js';
import { compile } from '../dist/src/codegen/compile.js';
import { SHAPES } from './shapes.js';
import { figure, here, printTable } from './support.js';

/** The first few also pay for Node to optimise the parts of the compiler that a shape uses. */
const RUNS = 5;
const FACTOR = 10;

/** The mean user CPU time, which other work on the machine disturbs least: in all, and after TypeScript's own check. */
function secondsFor(source, count) {
  const file = here('build/shape.ts');
  fs.writeFileSync(file, source);
  const request = { file, entries: [], name: 'shape', target: 'c', runtime: 'standalone' };
  const start = process.cpuUsage();
  let afterCheck = 0;
  for (let i = 0; i < count; i++) {
    const sources = loadSources(file);
    const checked = process.cpuUsage();
    compile({ ...request, sources, out: here('build/shape') });
    afterCheck += process.cpuUsage(checked).user;
  }
  return [process.cpuUsage(start).user, afterCheck].map((micros) => micros / 1e6 / count);
}

export function benchmarkScaling(wanted) {
  const shapes = Object.entries(SHAPES).filter(
    ([name]) => wanted.length === 0 || wanted.includes(name),
  );
  const rows = shapes.map(([name, { size, source }]) => {
    // One short run can end before its garbage is collected, so both sides compile as much source.
    const turns = Array.from({ length: RUNS }, () => [
      secondsFor(source(size), 1),
      secondsFor(source(size / FACTOR), FACTOR),
    ]);
    const [large, small] = [0, 1].map((side) =>
      [0, 1].map((i) => Math.min(...turns.map((turn) => turn[side][i]))),
    );
    const ratios = large.map((seconds, i) => seconds / small[i]);
    return [name, ...[size, large[0], ratios[0], large[1], ratios[1]].map(figure)];
  });
  printTable(
    'User CPU seconds to compile to C',
    ['source', 'how many', 'in all', '÷ a tenth', 'after the type check', '÷ a tenth'],
    rows,
  );
}
