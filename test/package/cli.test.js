/** The built command: its flags, output and exit status. */
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { project, statcoder } from '../support/project.js';

const SOURCE = `export function first(x: number[]) { return { head: x[0] }; }
export function second(from: { head: number }, k: number) { return from.head * k; }
`;

it('gives each --args to the --entry before it, and reports stale output with 1', () => {
  const at = project({ 'pair.ts': SOURCE });
  const command = (size) => [
    ...['codegen', 'pair.ts', '--entry', 'second', '--args', 'output(first), int32'],
    ...['--entry', 'first', '--args', `double[${size}]`],
  ];
  expect(statcoder(command(3), { cwd: at() })).toMatchObject({
    status: 0,
    stdout: 'Wrote build/pair (c): second, first\n',
    stderr: '',
  });
  const { entries } = JSON.parse(fs.readFileSync(at('build/pair/manifest.json'), 'utf8'));
  expect(entries.map(({ parameters }) => parameters.at(-1).shape)).toMatchObject([
    { type: 'int32' },
    { length: 3 },
  ]);
  fs.rmSync(at('build/pair/CMakeLists.txt'));
  const checked = statcoder([...command(4), '--check'], { cwd: at() });
  expect(checked.status).toBe(1);
  expect(checked.stdout).toMatch(
    /^build\/pair is stale:\n {2}CMakeLists.txt is missing\n[^]* {2}pair\.h differs\n/,
  );
});

it('prints a diagnostic with its position and fix, and exits with 2', () => {
  const cwd = project({ 'bad.ts': 'export function f(x: number): string { return x; }' })();
  const { status, stdout, stderr } = statcoder(['codegen', 'bad.ts'], { cwd });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^bad\.ts:1:\d+: error type-error: [^]*\n {2}fix: [^\n]*\n$/);
  expect(fs.readdirSync(cwd)).toEqual(['bad.ts']);
});

it.each([
  ['codgen', 'Did you mean codegen?'],
  ['codegen a.ts --verfy', 'Did you mean --verify?'],
  ['codegen a.ts --target nod', "did you mean 'node'?"],
  ['codegen a.ts --args double --entry f --entry g', 'put each --args after the --entry'],
  ['codegen a.ts --entry f --args double --args double', 'takes one --args'],
  ['codegen a.ts --args double, double', "argument 'double'\n  fix: Name one source file, and put"],
  ['fit a.csv --emit model', 'It must end in .ts'],
  ['codegen', 'name a source file, or write a statcoder.config.ts'],
])('explains statcoder %s', (command, message) => {
  const { status, stderr } = statcoder(command.split(' '), { cwd: project()() });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

it('colours only where asked to', () => {
  const run = (env) => statcoder(['codegen', 'a.ts', '--target', 'x'], { env }).stderr;
  expect(run({ FORCE_COLOR: '1' })).toContain('\x1b[31merror bad-option:');
  expect(run({ FORCE_COLOR: '1', NO_COLOR: '1' })).toMatch(/^error bad-option:/);
});

it.each(['codegen', 'verify', 'fit'])('has help for %s that loads no compiler', (command) => {
  const { status, stdout, stderr } = statcoder([command, '--help'], { env: { NODE_DEBUG: 'esm' } });
  expect(status).toBe(0);
  expect(stdout).toContain(`Examples:\n  $ statcoder ${command} `);
  expect(stderr).toContain('commander');
  expect(stderr).not.toMatch(/ts-morph|src\/analyzer/);
});
