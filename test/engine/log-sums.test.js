import { expect, it } from 'vitest';
import { sumLogs } from '../../dist/src/engine/fitting/log-sums.js';
import { readSample } from '../../dist/src/engine/fitting/sample.js';

const logsOf = (values, frequency) => sumLogs(readSample({ values, frequency }), (x) => x);

it.each([1e-299, 0.3, 1 - 2 ** -30, 3.99])('sums 100,000 logarithms of %d', (x) => {
  const mean = logsOf(new Float64Array(1e5).fill(x)) / 1e5;
  expect(Math.abs(mean - Math.log(x))).toBeLessThan(Number.EPSILON * (1 + Math.abs(Math.log(x))));
});

it('leaves out a NaN, and counts a row as often as its frequency', () => {
  expect(logsOf([0.5, NaN, 3, 3])).toBeCloseTo(Math.log(4.5), 15);
  expect(logsOf([0.5, NaN, 3], [1, 1, 2])).toBeCloseTo(Math.log(4.5), 15);
});
