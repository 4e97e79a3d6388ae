/** How long the tool takes to start, and what a call into the node target costs. */
import { pathToFileURL } from 'node:url';
import { figure, generate, here, leastTime, printTable, run } from './support.js';

const CLI = here('../dist/cli/main.js');
const PRINT_MEMORY = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;
const CHECK_ONE_LINE = `const project = new (require('ts-morph').Project)();
project.createSourceFile('one.ts', 'export const one: number = 1;').getPreEmitDiagnostics();`;
const EXAMPLE = [
  here('../examples/fit-and-evaluate.ts'),
  '--args',
  'double[100], "Exponential", double[2], double[10]',
];

const COMMANDS = {
  'load ts-morph and check one line': ['-e', CHECK_ONE_LINE],
  '`codegen` of the example': [CLI, 'codegen', ...EXAMPLE, '--out', here('build/example')],
  '`--help`': [CLI, '--help'],
  'import the engine': ['-e', "import('statcoder')"],
};
const CALLS = 100_000;

export async function benchmarkTool() {
  const rows = Object.entries(COMMANDS).map(([name, args]) => {
    let output;
    const time = leastTime(
      () =>
        (output = run(process.execPath, ['--import', PRINT_MEMORY, ...args], { cwd: here('..') })),
    );
    return [name, figure(time / 1e9), figure(Number(output.trim().split('\n').at(-1)) / 1024)];
  });
  printTable('The tool, from a cold start', ['command', 'seconds', 'MiB'], rows);

  const { out } = await generate('calls', 'node');
  const { ofNumbers, ofArray } = await import(pathToFileURL(`${out}/index.mjs`));
  const x = new Float64Array(10_000);
  const perCall = (call) =>
    figure(
      leastTime(() => {
        for (let i = 0; i < CALLS; i++) call(i);
      }) / CALLS,
    );
  console.log(
    `\nA call into the node target takes ${perCall((i) => ofNumbers(i, 2))} ns with two numbers, and ${perCall(() => ofArray(x))} ns with an array of 10,000.`,
  );
}
