/** With default options, verify reaches every branch of programs that seeded inputs cannot. */
import path from 'node:path';
import { expect, test } from 'vitest';
import { codegen } from '../../dist/src/codegen/index.js';
import { project } from '../support/project.js';
import { PROGRAMS, optionsOf } from './support.js';

test.for(PROGRAMS.map((file) => [path.basename(file), file]))('%s', async ([, file]) => {
  const { verification } = await codegen({
    ...optionsOf(file),
    out: project()('out'),
    verify: true,
  });
  expect(verification).toMatchObject({ passed: true, coverage: { unreached: [] } });
  expect(verification.coverage.searched).toBeGreaterThan(0);
});
