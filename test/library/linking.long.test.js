/** Every family, through `--runtime link`. */
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BOARDS } from '../../dist/src/toolchain/index.js';
import { STRICT, expectSameBits, generate } from '../c/support.js';
import { briefCall, briefSource, familyCalls, familySource } from '../support/families.js';
import { isFittable } from '../support/families.js';
import { needTools } from '../support/tools.js';
import { SCALAR_FAMILIES, snake } from './support.js';

const GROUPS = [0, 1, 2].map((k) => [SCALAR_FAMILIES.filter((_, i) => i % 3 === k)]);

test.for(GROUPS)('linked code has the bits and errors of %s', async ([names], context) => {
  needTools(context, 'cc');
  const { folder, at } = await generate(familySource(names), { runtime: 'link' });
  const code = ['out.c', 'runtime/library.h']
    .map((file) => fs.readFileSync(at(`out/${file}`)))
    .join();
  for (const name of names) {
    expect(code).toContain(`sc_${snake(name)}_cdf(`);
    // A GeneralizedPareto fit without theta has errors of its own.
    if (isFittable(name) && name !== 'GeneralizedPareto')
      expect(code).toContain(`= sc_${snake(name)}_fit(`);
  }
  const calls = names.flatMap(familyCalls);
  await expectSameBits(folder, calls, { cflags: [...STRICT, '-O0'] });
});

test.for(['cortex-m4', 'rv32'])('linked code has the same bits on %s', async (on, context) => {
  const { compiler, emulator } = BOARDS[on].architecture;
  needTools(context, compiler.program, emulator.program);
  const names = ['Gamma', 'Weibull'];
  const { folder } = await generate(briefSource(names), { runtime: 'link' });
  await expectSameBits(folder, names.map(briefCall), { on });
});
