/** Each harmful flag stops the build, is undone, or fails the self-test of a program that it spares. */
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { succeed } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { BOARD_TOOLS, CPU_FLAGS, linkImage, runImage } from './bare-metal.js';
import { outcomeOf, withSelfTest } from './self-test-support.js';
import { edited } from './support.js';

const FAST = /^stopped: [^]*-ffast-math, -Ofast and their parts change results/;
const REORDERING = '-fassociative-math -fno-signed-zeros -fno-trapping-math';
const PARTS = ['-funsafe-math-optimizations', '-freciprocal-math', '-fno-signed-zeros', REORDERING];
const CLANG_PARTS = ['-fno-honor-nans', '-fno-honor-infinities'];

let made;
beforeAll(async () => {
  // The root is of a number that no flag can spoil.
  made = await withSelfTest('export function main(n: number) { return Math.sqrt(n & 1); }');
  fs.writeFileSync(
    made.at('board-main.c'),
    `#include "board.h"
     int out_self_test(void);
     int main(void) { board_print_number(out_self_test(), 0); return 0; }`,
  );
});

describe.runIf(process.arch === 'x64')('on x86-64', () => {
  test.for([
    ...['-O0', '-O2'].flatMap((level) => [
      ...['gcc', 'clang'].flatMap((cc) => [
        [cc, `${level} -march=native`, /^passed$/],
        ...[...PARTS, '-ffinite-math-only'].map((flag) => [cc, `${level} ${flag}`, FAST]),
      ]),
      ['gcc', `${level} -fsingle-precision-constant`, /^stopped: [^]*single-precision-constant ch/],
    ]),
    ...CLANG_PARTS.flatMap((flag) => [
      ['clang', `-O2 ${flag}`, FAST],
      ['clang', `-O0 ${flag}`, /^passed$/],
    ]),
    ['gcc', '-O2 -march=native -ffp-contract=fast', /^passed$/],
  ])('%s %s', ([cc, flags, outcome], context) => {
    needTools(context, cc);
    expect(outcomeOf(made, cc, flags.split(' '))).toMatch(outcome);
  });

  test.for([
    ['flush-to-zero', '_mm_setcsr(_mm_getcsr() | 0x8000)'],
    ['denormals-are-zero', '_mm_setcsr(_mm_getcsr() | 0x40)'],
    ['rounding towards zero', 'fesetround(FE_TOWARDZERO)'],
    ['rounding up', 'fesetround(FE_UPWARD)'],
  ])('%s fails', ([, statement]) => {
    const start = `__attribute__((constructor)) static void start(void) { ${statement}; }`;
    fs.writeFileSync(made.at('mode.c'), `#include <fenv.h>\n#include <xmmintrin.h>\n${start}`);
    expect(outcomeOf(made, 'cc', ['-O2'], { linked: ['mode.c'] })).toMatch(/rounding mode, flush/);
  });

  test('a sqrt that rounds twice fails', (context) => {
    needTools(context, 'gcc');
    const twice =
      'double sqrt(double x) { long double y = x; __asm__("fsqrt" : "+t"(y)); return y; }';
    fs.writeFileSync(made.at('root.c'), twice);
    expect(outcomeOf(made, 'gcc', ['-O0'], { linked: ['root.c'] })).toMatch(/^\d+: sqrt\(x\)/);
  });
});

describe('on a Cortex-M4', () => {
  function boardOutcome(compiler, flags, folder = made.folder) {
    const args = [...CPU_FLAGS, ...flags, '-c', `${folder}/out.c`, '-o', 'board.o'];
    succeed(compiler, args, { cwd: made.at() });
    const image = linkImage(made.at(), ['-Os', '-Iout', 'board.o', 'self_test.c', 'board-main.c']);
    const printed = runImage(image);
    return printed === '0' ? 'passed' : (made.caseText(printed) ?? printed);
  }
  const CLANG = ['--target=arm-none-eabi', '-ffreestanding', '-fshort-enums'];

  test("it passes with the mend, and fails with libgcc's own addition", (context) => {
    const [gcc] = needTools(context, ...BOARD_TOOLS);
    expect(boardOutcome(gcc, ['-Os'])).toBe('passed');
    const unmended = edited(made.folder, 'runtime/core.h', '#include "soft-add.h"', '');
    expect(boardOutcome(gcc, ['-Os'], unmended)).toMatch(/^x \+ y: .*libgcc/);
  });

  test.for([...PARTS, ...CLANG_PARTS])('optimising Clang stops at %s', (flags, context) => {
    needTools(context, 'clang', ...BOARD_TOOLS);
    const build = () => boardOutcome('clang', [...CLANG, '-Os', ...flags.split(' ')]);
    expect(build).toThrow(/their parts change results/);
  });

  test.for([...PARTS, ...CLANG_PARTS])('were it not to stop, %s would fail', (flags, context) => {
    needTools(context, 'clang', ...BOARD_TOOLS);
    const unchecked = edited(made.folder, 'runtime/core.h', '__has_attribute(error)', '0');
    const outcome = boardOutcome('clang', [...CLANG, '-Os', ...flags.split(' ')], unchecked);
    expect(outcome).toMatch(/suspect -f/);
  });

  test('the probe takes no flash without the self-test', (context) => {
    const [, , nm] = needTools(context, ...BOARD_TOOLS, 'arm-none-eabi-nm');
    const caller = '#include "out.h"\nint main(void) { double y; return out_main(1, &y); }';
    fs.writeFileSync(made.at('caller.c'), caller);
    const symbols = succeed(nm, [linkImage(made.at(), ['-Iout', 'out/out.c', 'caller.c'])]);
    expect(symbols).toContain('out_main');
    expect(symbols).not.toContain('out_sc_probe');
  });
});

const hasFusion = process.arch === 'arm64' || /\bfma\b/.test(cpuInfo());

function cpuInfo() {
  return fs.existsSync('/proc/cpuinfo') ? fs.readFileSync('/proc/cpuinfo', 'utf8') : '';
}

test.runIf(hasFusion)("Clang's -ffp-contract=fast fails", (context) => {
  needTools(context, 'clang');
  const flags = ['-O2', '-ffp-contract=fast', ...(process.arch === 'x64' ? ['-mfma'] : [])];
  expect(outcomeOf(made, 'clang', flags)).toMatch(/x \* y \+ z: suspect fused/);
});
