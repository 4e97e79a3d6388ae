import { expect, test } from 'vitest';
import { normalCdf } from '../../dist/src/engine/math/normal.js';
import { gammaLower } from '../../dist/src/engine/math/special.js';
import { gammaSampler, logGammaSampler } from '../../dist/src/engine/random/gamma.js';
import { standardNormal } from '../../dist/src/engine/random/normal.js';
import { nextWord, seedTwister } from '../../dist/src/engine/random/twister.js';
import { uniform } from '../../dist/src/engine/random/uniform.js';
import { expectClose, kolmogorov } from '../api/support.js';

/** Taken before any test seeds the stream. */
const FRESH_WORDS = Array.from({ length: 10000 }, nextWord);

function draws(seed, count, draw) {
  seedTwister(seed);
  return Float64Array.from({ length: count }, () => draw());
}

const printed = (values) => Array.from(values, (x) => x.toFixed(4));

test('a fresh start, seed 0 and seed 5489 all give the stream of the C++ standard', () => {
  expect([FRESH_WORDS[0], FRESH_WORDS[9999]]).toEqual([3499211612, 4123659995]);
  for (const seed of [0, 5489]) expect([...draws(seed, 10000, nextWord)]).toEqual(FRESH_WORDS);
});

test('the largest seed is read as unsigned', () => {
  // From NumPy's RandomState.
  expect([...draws(2 ** 32 - 1, 2, nextWord)]).toEqual([419326371, 479346978]);
});

test("uniform and normal draws are MATLAB's", () => {
  expect([...draws(0, 2, uniform)]).toEqual([0.8147236863931789, 0.9057919370756192]);
  expect(printed(draws(0, 3, standardNormal))).toEqual(['0.5377', '1.8339', '-2.2588']);
});

test("gamma draws give MATLAB's betarnd(5, 10, 3, 4, 2)", () => {
  const first = draws(0, 24, gammaSampler(5));
  const betas = printed(first.map((g) => g / (g + gammaSampler(10)())));
  expect([betas[0], betas[1], betas[23]]).toEqual(['0.4986', '0.5070', '0.6088']);
});

test('the ziggurat is normal in its body, and beyond its last layer', () => {
  const start = 3.6541528853610088;
  const sample = draws(1, 2e6, standardNormal);
  expect(kolmogorov(sample.subarray(0, 5e4), normalCdf)).toBeLessThan(1.95);
  const expected = sample.length * normalCdf(-start);
  for (const side of [-1, 1]) {
    const tail = sample.filter((x) => side * x > start).map(Math.abs);
    expect(Math.abs(tail.length - expected)).toBeLessThan(3.3 * Math.sqrt(expected));
    expect(kolmogorov(tail, (x) => 1 - normalCdf(-x) / normalCdf(-start))).toBeLessThan(1.95);
  }
});

test.each([0.02, 0.999, 1, 2.5, 1000])('gamma draws of shape %d fit', (shape) => {
  const sample = draws(2, 10000, gammaSampler(shape));
  expect(kolmogorov(sample, (x) => gammaLower(x, shape))).toBeLessThan(1.95);
  const logs = draws(2, 100, logGammaSampler(shape, 1));
  logs.forEach((value, i) => expectClose(Math.exp(value), sample[i], 1e-12));
});

test('gamma draws reach the limits of a huge and a tiny shape', () => {
  const scores = draws(3, 10000, () => (gammaSampler(1e24)() - 1e24) / 1e12);
  expect(kolmogorov(scores, normalCdf)).toBeLessThan(1.95);
  const logUniforms = draws(3, 10000, () => 1e-200 * logGammaSampler(1e-200, 1)());
  expect(kolmogorov(logUniforms, Math.exp)).toBeLessThan(1.95);
  expect(gammaSampler(Number.MAX_VALUE)()).toBe(Number.MAX_VALUE);
});
