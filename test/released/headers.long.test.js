/** The fixture has the names in the first release's header for each family: a status that is proved away loses one. */
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { codegen } from '../../dist/src/codegen/index.js';
import { briefSource } from '../support/families.js';
import { project } from '../support/project.js';

const RELEASED = JSON.parse(
  fs.readFileSync(new URL('fixtures/header-names.json', import.meta.url), 'utf8'),
);

test.for(Object.keys(RELEASED))('the header for %s keeps its released names', async (family) => {
  const at = project();
  fs.writeFileSync(at('brief.ts'), briefSource([family]));
  await codegen({ file: at('brief.ts'), out: at('out'), name: 'q' });
  const names = new Set(fs.readFileSync(at('out/q.h'), 'utf8').match(/\bq_\w+/g));
  expect(RELEASED[family].split(' ').filter((name) => !names.has(name))).toEqual([]);
});
