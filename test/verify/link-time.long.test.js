/** The mend of libgcc's addition, where link-time optimisation splits an image into several files. */
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { codegen } from '../../dist/src/codegen/index.js';
import { ROOT, project, succeed } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { BOARD_TOOLS, linkImage, runImage } from './bare-metal.js';

const [SMALL, ONE] = [1.3150701943478654e-10, 1];

/** `gap` is too large to inline, and is called with a constant, so the compiler may copy it. */
const SOURCE = `
  function gap(x: number, y: number, rounds: number) {
    let least = Infinity;
    for (let i = 0; i < rounds; i++) least = Math.min(least, x * (i + 1) - y, Math.exp(x * i) * y);
    return least;
  }
  export function add(x: number, y: number) { return x + -y; }
  export function inner(x: number, y: number) { return x > y ? gap(y, x, 3) : gap(x, y, 3); }`;

/** Enough code on both sides of the generated files for GCC to cut it up by itself. */
function ballast(name) {
  const names = Array.from({ length: 150 }, (_, i) => `${name}${i}`);
  const body = (i) => Array.from({ length: 25 }, (_, j) => `sink = sink * ${i + j + 3} + ${j};`);
  return [
    'static volatile unsigned sink;',
    ...names.map((f, i) => `__attribute__((noinline)) void ${f}(void) { ${body(i).join(' ')} }`),
    `void ${name}(void) { ${names.map((f) => `${f}();`).join(' ')} }`,
  ].join('\n');
}

const CALLS = ['a_add', 'a_inner', 'b_add', 'b_inner'];
const MAIN = `
  #include <string.h>
  #include "a/a.h"
  #include "b/b.h"
  #include "board.h"
  void before(void), after(void);
  static volatile double x = ${SMALL}, y = ${ONE};
  static const double expected = ${SMALL - ONE};
  static void report(const double *sum) { board_print(memcmp(sum, &expected, 8) ? "wrong " : "right "); }
  int main(void) {
    double sum;
    before();
    ${CALLS.map((call) => `${call}(x, y, &sum); report(&sum);`).join('\n')}
    after();
    return 0;
  }`;
const ALL_RIGHT = 'right '.repeat(CALLS.length);

let at;
beforeAll(async () => {
  at = project({
    'sums.ts': SOURCE,
    'main.c': MAIN,
    'empty.c': 'void before(void) {} void after(void) {}',
    'before.c': ballast('before'),
    'after.c': ballast('after'),
  });
  await codegen(['a', 'b'].map((name) => ({ file: at('sums.ts'), name, out: at(name) })));
  for (const name of ['a', 'b']) {
    fs.cpSync(at(name), at(`bare/${name}`), { recursive: true });
    const file = at(`bare/${name}/runtime/safeguards.h`);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/#ifdef SC_MEND_OWNER[^]*/, ''));
  }
});

function printed(flags, sources) {
  return runImage(linkImage(at(), ['-flto', ...flags.split(' '), 'main.c', ...sources]));
}

test('two outputs add rightly in a large image, but not without their lists', (context) => {
  needTools(context, ...BOARD_TOOLS);
  const large = (root) => printed('-Os', ['before.c', `${root}/a/a.c`, `${root}/b/b.c`, 'after.c']);
  expect(large('.')).toBe(ALL_RIGHT);
  expect(large('bare')).toContain('wrong');
});

test.for([
  '-O2 -g -flto-partition=max',
  '-O0 -flto-partition=max',
  '-O3 -flto-partition=1to1 -ffunction-sections',
  '-Os -flto-partition=one -mpure-code',
])('and with -flto %s', (flags, context) => {
  needTools(context, ...BOARD_TOOLS);
  expect(printed(flags, ['empty.c', 'a/a.c', 'b/b.c'])).toBe(ALL_RIGHT);
});

test('the CMakeLists.txt undoes the flags that a firmware project commonly has', (context) => {
  const [cmake] = needTools(context, 'cmake', 'make', ...BOARD_TOOLS);
  fs.writeFileSync(
    at('CMakeLists.txt'),
    `cmake_minimum_required(VERSION 3.13)
     project(app C)
     set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON)
     add_compile_options(-flto -fsingle-precision-constant)
     add_subdirectory(a)`,
  );
  const toolchain = `-DCMAKE_TOOLCHAIN_FILE=${path.join(ROOT, 'examples/firmware/cortex-m4.cmake')}`;
  succeed(cmake, ['-S', at(), '-B', at('build'), toolchain]);
  succeed(cmake, ['--build', at('build')]);
  const library = fs.readFileSync(at('build/a/liba.a'), 'latin1');
  expect(library).toContain('.text.a_add');
  expect(library).not.toContain('.gnu.lto_');
});
