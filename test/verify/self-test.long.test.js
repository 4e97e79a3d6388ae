/** The replay. flags.long.test.js has the probes of the arithmetic. */
import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { verify } from '../../dist/src/verify/index.js';
import { Pool } from '../../dist/src/verify/self-test/pool.js';
import { SHAPES } from '../package/shapes-options.js';
import { succeed } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { outcomeOf, withSelfTest } from './self-test-support.js';
import { edited, generate, startingWith } from './support.js';

const STRICT = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Wconversion', '-Werror'];

test('every kind of argument and result passes, with no warning and no stray access', async (context) => {
  needTools(context, 'gcc', 'clang');
  const made = await withSelfTest(fs.readFileSync(SHAPES.file, 'utf8'), { entry: SHAPES.entry });
  const options = { cwd: made.at() };
  succeed('clang', [...STRICT, '-Iout', '-fsyntax-only', 'self_test.c'], options);
  const checks = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
  succeed('gcc', [...STRICT, ...checks, '-Iout', '-c', 'self_test.c', 'main.c'], options);
  expect(outcomeOf(made, 'gcc', checks, { linked: checks })).toBe('passed');
});

const SOURCE = `
  let calls = 0;
  export function count(step: number) { return ++calls === 2500 ? step * 1.75 : step; }
  export function scale(x: Float64Array) { for (let i = 0; i < x.length; i++) x[i] *= 1.25; }
  export function check(x: number) { if (x > 12345) throw new RangeError('high'); return x / x; }
  export function pick(i: number) { return i > 0.5 ? { at: [3, 4][i] } : { at: 3, more: i }; }`;

const CASES = [
  { entry: 'check', args: [0] },
  { entry: 'check', args: [12346] },
  { entry: 'scale', args: [[1, 1, 1, 1, 3]] },
  { calls: Array(3000).fill({ entry: 'count', args: [2] }) },
  { entry: 'pick', args: [0.25] },
];

let made;
beforeAll(async () => {
  made = await withSelfTest(SOURCE, { cases: CASES });
});

const outcomeIn = (folder) => outcomeOf(made, 'cc', [], { folder });

test('it passes, and holds thousands of calls in a few lines', () => {
  expect(outcomeIn(made.folder)).toBe('passed');
  expect(made.caseText(4)).toBe('from your cases: 3000 calls of count');
  expect(made.text.split('\n').length).toBeLessThan(700);
});

test.for([
  ['a status', '12345.0', '12347.0', 2],
  ['a changed argument', '1.25', '1.2500000000000002', 3],
  ['one call of a long run', '1.75', '1.7500000000000002', 4],
  ["a union's member", '0.5', '0.125', 5],
])('it names the first case in which %s differs', ([, before, after, number]) => {
  const folder = edited(made.folder, 'out.c', before, after);
  expect(outcomeIn(folder)).toMatch(new RegExp(`^${number}: from your cases`));
});

test('any NaN will do, but an index out of range will not', () => {
  const nan = 'if (x == 0) { *result = sc_from_bits(0x7ff8000000000123); return out_OK; }';
  expect(outcomeIn(startingWith(made.folder, 'check', nan))).toBe('passed');
  const failing = startingWith(made.folder, 'check', 'return out_INDEX_OUT_OF_RANGE;');
  expect(outcomeIn(failing)).toMatch(/^1: /);
});

test('a program that takes no root needs no sqrt, nor anything else of libm', () => {
  const sources = ['out/out.c', 'self_test.c', 'main.c'];
  succeed('cc', ['-Iout', ...sources, '-o', 'bare'], { cwd: made.at() });
  expect(succeed(made.at('bare'), [])).toBe('0');
});

test.for([
  ['the js target', 'main', { target: 'js' }, /is for C/],
  ['an entry point with its name', 'self_test', {}, /out_self_test, which an entry point has/],
])('%s is refused', async ([, name, options, message]) => {
  const { folder, at } = await generate(`export function ${name}() { return 1; }`, options);
  await expect(verify({ folder, selfTest: at('test.c') })).rejects.toThrow(message);
});

test('streams that differ little share their values, and read back whole', () => {
  const base = Array.from({ length: 50 }, (_, i) => BigInt(i * i));
  const streams = [base, base.with(20, 7n), [], [...Array(500).fill(4n), 9n], base, base.slice(48)];
  const pool = new Pool();
  const firsts = streams.map((stream) => pool.add(stream));
  const readFrom = (first) =>
    pool.spans
      .slice(first)
      .flatMap(([start, count]) =>
        count < 0
          ? Array(-count).fill(pool.values[start])
          : pool.values.slice(start, start + count),
      );
  streams.forEach((stream, i) =>
    expect(readFrom(firsts[i]).slice(0, stream.length)).toEqual(stream),
  );
  expect(pool.values.length).toBeLessThan(60);
});

test('a cross compiler without a board is refused in words', async (context) => {
  const [cc] = needTools(context, 'arm-none-eabi-gcc');
  const refusal = /builds for arm-none-eabi, so its program cannot run here\n.*--on/;
  await expect(verify({ folder: made.folder, cc })).rejects.toThrow(refusal);
});
