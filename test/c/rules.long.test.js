/** The rules for generated C, on one output that holds every family. */
import { beforeAll, expect, test } from 'vitest';
import { BOARDS } from '../../dist/src/toolchain/index.js';
import { spawn, succeed } from '../support/project.js';
import { FAMILY_NAMES, briefCall, briefSource } from '../support/families.js';
import { needTools } from '../support/tools.js';
import { STRICT, expectSameBits, generate } from './support.js';

let all;
beforeAll(async () => {
  all = await generate(briefSource(FAMILY_NAMES), { name: 'all' });
});

const CALLS = FAMILY_NAMES.map(briefCall);

test.for([
  ['gcc', '-Os'],
  ['clang', '-O0'],
])('%s %s gives no warning, and the same bits', async ([cc, level], context) => {
  needTools(context, cc);
  await expectSameBits(all.folder, CALLS, { cc, cflags: [...STRICT, level] });
});

test('gcc -O3 -march=native gives the same bits in its GNU mode, where it would fuse', async (context) => {
  needTools(context, 'gcc');
  const cflags = ['-O3', '-march=native', '-Wall', '-Wextra', '-Werror'];
  await expectSameBits(all.folder, CALLS, { cc: 'gcc', cflags });
});

/** The compiler's own arithmetic, and the four functions of libc. */
const ALLOWED = /^(memcpy|memset|memmove|sqrt|__aeabi_\w+|__gnu_thumb1_\w+|__\w+(df|sf|di|si)\d?)$/;

test.for(['cortex-m4', 'rv32'])(
  'for %s it needs almost no libc, and has no writable data',
  (on, context) => {
    const { architecture, cpuFlags } = BOARDS[on];
    const tools = ['gcc', 'nm', 'size'].map((tool) =>
      architecture.compiler.program.replace(/gcc$/, tool),
    );
    const [cc, nm, size] = needTools(context, ...tools);
    const object = all.at(`${on}.o`);
    succeed(cc, [...STRICT, ...cpuFlags, '-Os', '-c', all.code, '-o', object]);
    const symbols = (...flags) =>
      succeed(nm, [...flags, object])
        .trim()
        .split('\n')
        .map((line) => line.split(' ').at(-1));
    expect(symbols('-u').filter((symbol) => !ALLOWED.test(symbol))).toEqual([]);
    expect(symbols('-g', '--defined-only').filter((symbol) => !symbol.startsWith('all_'))).toEqual(
      [],
    );
    const [code, data, bss] = succeed(size, [object])
      .split('\n')[1]
      .trim()
      .split(/\s+/)
      .map(Number);
    expect(code).toBeGreaterThan(0);
    expect({ data, bss }).toEqual({ data: 0, bss: 0 });
  },
);

test('cppcheck finds nothing', (context) => {
  const [cppcheck] = needTools(context, 'cppcheck');
  const options = [
    '--std=c99',
    '--enable=warning,portability,performance',
    '--error-exitcode=1',
    '--quiet',
    '-D__GNUC__',
  ];
  const { status, stderr } = spawn(cppcheck, [...options, all.code]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('the header works from C++', (context) => {
  const [compiler] = needTools(context, 'g++');
  const flags = ['-std=c++11', ...STRICT.slice(1), '-fsyntax-only', '-x', 'c++'];
  expect(spawn(compiler, [...flags, all.at('all/all.h')])).toMatchObject({ status: 0, stderr: '' });
});

test.for([
  ['gcc', '-ffast-math', /-ffast-math, -Ofast and their parts change results/],
  ['gcc', '-funsafe-math-optimizations', /-ffast-math, -Ofast and their parts change results/],
  ['clang', '-ffast-math', /-ffast-math, -Ofast and their parts change results/],
  ...(process.arch === 'x64' ? [['gcc', '-mfpmath=387', /excess precision changes results/]] : []),
])('%s %s stops with an #error', ([cc, flag, message], context) => {
  needTools(context, cc);
  const { status, stderr } = spawn(cc, [flag, '-E', all.code, '-o', all.at('preprocessed')]);
  expect(status).not.toBe(0);
  expect(stderr).toMatch(message);
});
