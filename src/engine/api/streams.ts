/** The global random stream, and the draws that need no distribution. */
import { StatcoderError } from '../errors.js';
import { LAST_WHOLE, PRECISION } from '../math/format.js';
import { fillNormal, fillUniform } from '../random/arrays.js';
import { standardNormal } from '../random/normal.js';
import { seedTwister } from '../random/twister.js';
import { uniform, uniformIndex } from '../random/uniform.js';
import { checkNumber, describe } from './arguments.js';
import { isVector, type Vector } from './arrays.js';
import { drawEach, type Drawn, type Sizes } from './sizes.js';

const SEEDS = 4294967296;

/** Restarts the stream from a whole seed below 2³². Seed 0 and `'default'` give a fresh start. */
export function rng(seed: number | 'default', generator: 'twister' = 'twister'): void {
  if (generator !== 'twister') {
    throw new StatcoderError(
      'invalid-argument',
      `generator must be 'twister', not ${describe(generator)}`,
    );
  }
  if (seed === 'default') return seedTwister(0);
  checkNumber("seed, unless it is 'default',", seed);
  if (!(Number.isInteger(seed) && seed >= 0 && seed < SEEDS)) {
    throw new StatcoderError(
      'invalid-argument',
      `seed must be a whole number from 0 to 2^32 - 1, not ${seed}`,
    );
  }
  seedTwister(seed);
}

/** Uniform draws strictly between 0 and 1. */
export function rand<const S extends Sizes>(...sizes: S): Drawn<S> {
  return drawEach(sizes, uniform, fillUniform);
}

/** Standard normal draws. */
export function randn<const S extends Sizes>(...sizes: S): Drawn<S> {
  return drawEach(sizes, standardNormal, fillNormal);
}

const isExact = (x: number): boolean => Number.isInteger(x) && Math.abs(x) < LAST_WHOLE;

/** Whole numbers from 1 to `range`, or between the two ends of `range`, all equally likely. */
export function randi<const S extends Sizes>(range: number | Vector, ...sizes: S): Drawn<S> {
  if (isVector(range) && range.length !== 2) {
    throw new StatcoderError('invalid-argument', 'range must be a number or [least, greatest]');
  }
  const least = isVector(range) ? range[0] : 1;
  const greatest = isVector(range) ? range[1] : range;
  checkNumber('range', least);
  checkNumber('range', greatest);
  const count = greatest - least + 1;
  if (!(isExact(least) && isExact(greatest) && count >= 1)) {
    throw new StatcoderError(
      'invalid-argument',
      `range must rise between whole numbers below 2^${PRECISION}, not from ${least} to ${greatest}`,
    );
  }
  if (!isExact(count)) {
    throw new StatcoderError(
      'invalid-argument',
      `range must hold fewer than 2^${PRECISION} numbers`,
    );
  }
  return drawEach(sizes, () => least + uniformIndex(count));
}
