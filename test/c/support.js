import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { codegen } from '../../dist/src/codegen/index.js';
import { compareCalls, verifyText } from '../../dist/src/verify/index.js';
import { project } from '../support/project.js';

export const STRICT = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror'];

/** Generates a program as `name`, and gives its folder, its C file and a way to other paths. */
export async function generate(source, { name = 'out', at = project(), ...options } = {}) {
  const file = at(`${name}.ts`);
  writeFileSync(file, source);
  const { out, manifest } = await codegen({ file, name, out: at(name), ...options });
  return { folder: out, code: at(`${name}/${name}.c`), manifest, at };
}

/** Passes only if each entry point returned a value, and every call gave its source's bits. */
export async function expectSameBits(folder, calls, options) {
  const result = await compareCalls(folder, calls, options);
  expect(result.passed, verifyText(result)).toBe(true);
  expect(result.entries.reduce((runs, entry) => runs + entry.runs, 0)).toBe(calls.length);
}
