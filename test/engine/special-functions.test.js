import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tLocationScale } from '../../dist/src/engine/distributions/t-location-scale/index.js';
import * as special from '../../dist/src/engine/math/special.js';
import { studentCdf, studentLogCdf } from '../../dist/src/engine/math/student.js';

const EPSILON = 2 ** -52;

/** SPECIAL_CASES names a larger set from tools/cases/special_cases.py. */
const FILE = process.env.SPECIAL_CASES ?? new URL('special-cases.txt', import.meta.url);
const ROWS = readFileSync(FILE, 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(' '));

function rowsOf(name) {
  const rows = ROWS.filter((row) => row[0] === name).map((row) => row.slice(1).map(Number));
  expect(rows.length).toBeGreaterThan(15);
  return rows;
}

function expectWithin(label, actual, expected, allowed) {
  if (!(Math.abs(actual - expected) <= allowed + Number.MIN_VALUE)) {
    const excess = Math.abs(actual - expected) / allowed;
    expect.soft(actual, `${label} is ${excess} times its bound out`).toBe(expected);
  }
}

/** The bound in units of 2⁻⁵², and the least magnitude that it is relative to. */
test.each([
  ['logGamma', 8, () => 0],
  ['gammaFunction', 8, () => 0],
  ['stirlingError', 8, (a) => (a < 1 ? 1 : 0)],
  ['digamma', 4, () => 1],
  ['trigamma', 4, () => 0],
  ['logBeta', 32, () => 1],
])('%s is within %d ulp of mpmath', (name, bound, least) => {
  for (const row of rowsOf(name)) {
    const expected = row.pop();
    const allowed = bound * EPSILON * Math.max(Math.abs(expected), least(row[0]));
    expectWithin(`${name}(${row})`, special[name](...row), expected, allowed);
  }
});

/** Each list holds the function of the lower tail, then that of the upper. */
const TAILS = {
  gamma: {
    value: [special.gammaLower, special.gammaUpper],
    log: [special.logGammaLower, special.logGammaUpper],
    inverse: [special.gammaLowerInverse, special.gammaUpperInverse],
  },
  beta: {
    value: [special.betaLower, special.betaUpper],
    log: [special.logBetaLower, special.logBetaUpper],
    inverse: [special.betaLowerInverse, special.betaUpperInverse],
  },
  student: {
    value: [(t, nu) => studentCdf(nu)(t), (t, nu) => studentCdf(nu)(-t)],
    log: [(t, nu) => studentLogCdf(nu)(t), (t, nu) => studentLogCdf(nu)(-t)],
    inverse: [special.studentInverse, (q, nu) => -special.studentInverse(q, nu)],
  },
};

const tailError = (logValue) => 64 * EPSILON * (1 + Math.abs(logValue));

describe.each(Object.entries(TAILS))('%s', (name, { value, log, inverse }) => {
  const cases = () =>
    rowsOf(name).map((row) => {
      const [tail, logTail, side, rate] = row.splice(-4);
      return { point: row, tail, logTail, side, rate };
    });

  test('both tails and their logarithms keep their stated bounds', () => {
    for (const { point, tail, logTail, side } of cases()) {
      const label = `${name}(${point})`;
      const other = Math.log1p(-tail);
      const error = tail * tailError(logTail);
      expectWithin(label, value[side](...point), tail, error);
      expectWithin(`1 − ${label}`, value[1 - side](...point), 1 - tail, tailError(other));
      expectWithin(`log ${label}`, log[side](...point), logTail, -64 * EPSILON * logTail);
      expectWithin(`log(1 − ${label})`, log[1 - side](...point), other, error / (1 - tail));
    }
  });

  test('the inverse keeps its stated bound', () => {
    for (const { point, tail, logTail, side, rate } of cases()) {
      const [x, ...shapes] = point;
      const share = 4 * EPSILON + tailError(logTail) / rate;
      // Where the tail is flat to rounding, it says nothing about x.
      if (tail < 1e-307 || share > 0.01) continue;
      expectWithin(`inverse ${name}(${point})`, inverse[side](tail, ...shapes), x, x * share);
    }
  });
});

test('a shape or a probability out of range gives NaN', () => {
  for (const shape of [0, -1, Infinity, NaN]) {
    expect(special.gammaLower(1, shape)).toBeNaN();
    expect(special.betaUpper(0.5, 1, shape)).toBeNaN();
    expect(special.gammaLowerInverse(0.5, shape)).toBeNaN();
    expect(special.betaLowerInverse(0.5, shape, 1)).toBeNaN();
    expect(special.studentInverse(0.5, shape)).toBeNaN();
  }
  for (const p of [-0.1, 1.1, NaN]) {
    expect(special.gammaUpperInverse(p, 2)).toBeNaN();
    expect(special.betaLowerInverse(p, 2, 3)).toBeNaN();
    expect(special.studentInverse(p, 2)).toBeNaN();
  }
});

test('tLocationScale keeps its tails where the score overflows', () => {
  const parameters = [0, 0.01, 0.1];
  const tail = 4.173803137173201e-32;
  expect(tLocationScale.cdf(parameters)(-1e308) / tail).toBeCloseTo(1, 12);
  expect(tLocationScale.logPdf(parameters)(1e308)).toBeCloseTo(-783.7526890674965, 11);
  expect(tLocationScale.inverseSurvival(parameters)(tail) / 1e308).toBeCloseTo(1, 11);
});
