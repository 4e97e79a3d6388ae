/** All of libstatcoder, under both compilers, with and without vectors. */
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { compileLibrary } from '../../dist/src/codegen/library.js';
import { needTools } from '../support/tools.js';
import { RUNTIME, SCALAR_FAMILIES, expectLibraryBits } from './support.js';

test.for([
  ['gcc', '-O2 -Wcast-qual -Wshadow'],
  ['clang', '-O0 -Wcast-qual -Wshadow'],
])("every function has the library's bits under %s %s", ([compiler, flags], context) => {
  const [cc] = needTools(context, compiler);
  expectLibraryBits(cc, flags.split(' '), SCALAR_FAMILIES);
});

test("Clang's vectorised loops have the library's bits", (context) => {
  const [cc] = needTools(context, 'clang');
  expectLibraryBits(cc, ['-O3'], ['Gamma', 'Normal', 'Weibull']);
});

test('runtime-c is what the engine compiles to: if not, run `npm run runtime`', () => {
  const files = compileLibrary();
  const stale = [...files].filter(
    ([file, text]) => fs.readFileSync(`${RUNTIME}/${file}`, 'utf8') !== text,
  );
  expect(stale.map(([file]) => file)).toEqual([]);
  const present = fs.readdirSync(`${RUNTIME}/generated`).map((file) => `generated/${file}`);
  expect(present.filter((file) => !files.has(file))).toEqual([]);
});
