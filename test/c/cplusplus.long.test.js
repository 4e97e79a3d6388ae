/** NAME.c is also C++, and is clean under -Wcast-qual in both languages. */
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { comparePrograms, programsIn } from '../support/programs.js';
import { ROOT, project, spawn, succeed } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { EXAMPLES, generateExample } from './examples.js';

const WARNINGS = ['-Wall', '-Wextra', '-pedantic', '-Wcast-qual', '-Werror'];
const LANGUAGES = [
  ['gcc', '-std=c99'],
  ['clang', '-std=c99'],
  ...['g++', 'clang++'].flatMap((cc) =>
    ['c++11', 'c++20'].map((std) => [cc, '-xc++', `-std=${std}`]),
  ),
];

function expectNoWarning(context, code) {
  for (const [name, ...flags] of LANGUAGES) {
    const [cc] = needTools(context, name);
    const { stderr } = spawn(cc, [...flags, ...WARNINGS, '-fsyntax-only', code]);
    expect(stderr, `${name} ${flags.join(' ')}`).toBe('');
  }
}

test.for(EXAMPLES)(
  '%s gives no warning, and prints the same as C and as C++',
  async (example, context) => {
    const { folder, code } = await generateExample(example);
    expectNoWarning(context, code);
    const printed = (name, ...flags) => {
      const [[cc, linker], at] = [needTools(context, name, 'gcc'), project()];
      succeed(cc, [...flags, ...WARNINGS, '-c', code, '-o', at('out.o')]);
      succeed(linker, [path.join(folder, 'example/main.c'), at('out.o'), '-lm', '-o', at('main')]);
      return succeed(at('main'), []);
    };
    const expected = printed('gcc', '-std=c99');
    expect(expected).toMatch(/returned|refused/);
    const cc = EXAMPLES.indexOf(example) % 2 === 0 ? 'g++' : 'clang++';
    expect(printed(cc, '-xc++', '-std=c++17', '-O1', '-fno-exceptions')).toBe(expected);
  },
);

test.for(['control', 'functions', 'memory', 'names', 'objects', 'state'])(
  'the programs about %s give no warning',
  async (topic, context) => {
    const out = project()('out');
    await comparePrograms(programsIn(path.join(ROOT, 'test/programs', topic)), 'c', { out });
    expect(fs.existsSync(path.join(out, 'programs.c'))).toBe(true);
    expectNoWarning(context, path.join(out, 'programs.c'));
  },
);
