import { expect, test } from 'vitest';
import { FAMILIES } from '../../dist/src/engine/family-table.js';
import { betarnd, rng } from '../../dist/src/engine/index.js';

const DRAWS = 20000;
const LEVELS = [0.002, 0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.666, 0.8, 0.9, 0.98, 0.998];

const CASES = {
  Gamma: [
    [1e-3, 1e300],
    [0.09, 2],
    [0.4, 1],
    [1, 3],
    [2.5, 1e-200],
    [9e3, 1],
    [1e20, 1],
  ],
  Nakagami: [
    [2e-3, 1e10],
    [0.5, 1],
    [3, 2],
    [1e12, 1e-100],
  ],
  Beta: [
    [1e-3, 2e-3],
    [0.05, 7],
    [0.5, 0.5],
    [2.5, 4.5],
    [3, 1e200],
    [1e6, 0.3],
    [1e15, 1e16],
  ],
  tLocationScale: [
    [0, 1e-100, 0.005],
    [1, 2, 0.3],
    [0, 1, 1],
    [-5, 3, 4.5],
    [0, 1, 1e300],
  ],
};

test.each(Object.entries(CASES).flatMap(([name, sets]) => sets.map((set) => [name, set])))(
  'draws of %s %j follow its cdf',
  (name, parameters) => {
    const family = FAMILIES[name];
    const [low, high] = family.support(parameters);
    rng(11);
    const sample = Float64Array.from({ length: DRAWS }, family.sampler(parameters));
    expect(sample.every((x) => x >= low && x <= high)).toBe(true);
    // Next to an end of the support, rounding heaps draws on a few doubles.
    const points = LEVELS.map(family.icdf(parameters)).filter(
      (x) => x > low + 1e-300 && x < high * (1 - 1e-13),
    );
    expect(points.length).toBeGreaterThan(0);
    for (const x of points) {
      const p = family.cdf(parameters)(x);
      const count = sample.reduce((sum, draw) => sum + (draw <= x ? 1 : 0), 0);
      expect(Math.abs(count - DRAWS * p)).toBeLessThan(4 * Math.sqrt(DRAWS * p * (1 - p)));
    }
  },
);

test('a beta draw survives gamma draws whose logarithms overflow, or whose sum does', () => {
  rng(3);
  const { data } = betarnd(1e-320, 3e-320, DRAWS, 1);
  expect(data.every((x) => x === 0 || x === 1)).toBe(true);
  expect(Math.abs(data.reduce((sum, x) => sum + x) / DRAWS - 0.25)).toBeLessThan(0.012);
  expect(betarnd(1.5e308, 1.5e308)).toBe(0.5);
});
