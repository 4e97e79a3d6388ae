import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, SHORT_RUN, project, succeed } from '../support/project.js';

test("naming one family reads no other's source", () => {
  const at = project({
    'one.ts': `import { makedist } from 'statcoder';
      export const f = (x: number) => makedist('Exponential').cdf(x);`,
    // In a process of its own, since the analyzer keeps what it has read.
    'list-reads.mjs': `import fs from 'node:fs';
      import { analyse } from '${pathToFileURL(`${ROOT}/dist/src/analyzer/index.js`)}';
      const { readFileSync } = fs;
      fs.readFileSync = (name, options) => (console.log(String(name)), readFileSync(name, options));
      analyse({ file: process.argv[2], entries: [], target: 'c' });`,
  });
  const reads = succeed(process.execPath, [SHORT_RUN, at('list-reads.mjs'), at('one.ts')]);
  const families = [...reads.matchAll(/distributions[\\/]([^.]+)\.ts$/gm)].map(([, name]) => name);
  expect(families).toEqual(['exponential']);
});
