import { test } from 'vitest';
import { FAMILY_NAMES, familyCalls, familySource } from '../support/families.js';
import { STRICT, expectSameBits, generate } from './support.js';

// FAMILY_TARGET, FAMILY_CFLAGS and FAMILY_BOARD take the same walk elsewhere.
const { FAMILY_TARGET: target = 'c', FAMILY_CFLAGS: flags = '-O0', FAMILY_BOARD: on } = process.env;

test.for(FAMILY_NAMES)(
  '%s is fitted, evaluated, truncated and sampled with the same bits',
  async (name) => {
    const { folder } = await generate(familySource([name]), { target });
    const options = target === 'c' ? { cflags: [...STRICT, ...flags.split(' ')], on } : {};
    await expectSameBits(folder, familyCalls(name), options);
  },
);
