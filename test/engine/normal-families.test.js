import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../dist/src/engine/family-table.js';
import { fitdist } from '../../dist/src/engine/index.js';
import { seedTwister } from '../../dist/src/engine/random/twister.js';
import { expectClose, expectError, kolmogorov } from '../api/support.js';

/** From tools/cases/normal_family_cases.py. */
const CASES = JSON.parse(readFileSync(new URL('normal-family-cases.json', import.meta.url)));
const { data, frequency, alpha } = CASES;

test.each(CASES.points)('$family $parameters at $x', ({ family, parameters, x, logs }) => {
  const at = (method) => FAMILIES[family][method](parameters)(x);
  ['logPdf', 'logCdf', 'logSurvival'].forEach((method, i) => {
    if (logs[i] === 0) expect(Math.abs(at(method))).toBe(0);
    else expectClose(at(method), logs[i], 3e-13);
  });
  ['pdf', 'cdf', 'survival'].forEach((method, i) => {
    const expected = Math.exp(logs[i]);
    if (expected === 0) expect(at(method)).toBe(0);
    else expectClose(at(method), expected, 1e-12);
  });
});

describe.each([
  ['Normal', [-1e200, 1e199]],
  ['Lognormal', [5, 15]],
  ['HalfNormal', [0, 1e-3]],
  ['BirnbaumSaunders', [2, 1e-3]],
  ['BirnbaumSaunders', [2, 1e20]],
  ['InverseGaussian', [1, 1]],
  ['InverseGaussian', [3, 1e6]],
  ['InverseGaussian', [1e100, 1e-100]],
])('%s %j', (name, parameters) => {
  const family = FAMILIES[name];
  const at = (method, x) => family[method](parameters)(x);

  test('quantiles invert both tails', () => {
    for (const p of [1e-300, 1e-90, 1e-12, 0.01, 0.4, 0.6, 0.99]) {
      expectClose(at('cdf', at('icdf', p)), p, 1e-10);
      expectClose(at('survival', at('inverseSurvival', p)), p, 1e-10);
    }
    expect([at('icdf', 0), at('icdf', 1)]).toEqual(family.support(parameters));
  });

  test('the ends of the line, and NaN', () => {
    const values = (method) => [-Infinity, Infinity, NaN].map((x) => at(method, x) + 0);
    expect(values('pdf')).toEqual([0, 0, NaN]);
    expect(values('cdf')).toEqual([0, 1, NaN]);
    expect(values('logPdf')).toEqual([-Infinity, -Infinity, NaN]);
    expect(values('logCdf')).toEqual([-Infinity, 0, NaN]);
    expect(values('logSurvival')).toEqual([0, -Infinity, NaN]);
  });

  test('draws fit', () => {
    seedTwister(1);
    const sample = Float64Array.from({ length: 5000 }, family.sampler(parameters));
    expect(kolmogorov(sample, family.cdf(parameters))).toBeLessThan(1.95);
  });
});

test('a Lognormal with no spread is a point mass', () => {
  const at = (method, xs) => xs.map(FAMILIES.Lognormal[method]([0, 0]));
  expect(at('pdf', [0, 0.5, 1, 2, NaN])).toEqual([0, 0, Infinity, 0, NaN]);
  expect(at('cdf', [0, 0.5, 1, 2, NaN])).toEqual([0, 0, 1, 1, NaN]);
  expect(at('icdf', [0, 0.3, 1])).toEqual([1, 1, 1]);
});

describe.each(CASES.fits)('a fit of $family, censoring $censoring', (expected) => {
  const options = expected.censoring ? { frequency, censoring: expected.censoring } : { frequency };

  test('has the estimate, covariance and intervals of mpmath', () => {
    const fit = fitdist(data, expected.family, options);
    const { lower, upper } = fit.paramci({ alpha });
    for (const i of [0, 1]) {
      expectClose(fit.parameterValues[i], expected.estimate[i], 1e-9);
      expectClose(lower[i], expected.intervals[i][0], 1e-8);
      expectClose(upper[i], expected.intervals[i][1], 1e-8);
      for (const j of [0, 1]) {
        expect(fit.parameterCovariance[i][j]).toBeCloseTo(expected.covariance[i][j], 8);
      }
    }
  });

  test.each([1e-300, 1e300])('follows a change of scale by %d', (scale) => {
    const scaled = fitdist(
      data.map((x) => x * scale),
      expected.family,
      options,
    );
    expectClose(scaled.cdf(4 * scale), fitdist(data, expected.family, options).cdf(4), 1e-9);
  });
});

test('a HalfNormal fit holds mu, and has the chi-square interval', () => {
  const fit = fitdist([2, 8], 'HalfNormal', { mu: 1 });
  expect([fit.mu, fit.sigma, fit.parameterCovariance[1][1]]).toEqual([1, 5, 6.25]);
  const { lower, upper } = fit.paramci();
  expect([lower[0], upper[0]]).toEqual([1, 1]);
  // With two degrees of freedom the chi-square is exponential.
  expectClose(lower[1], 5 / Math.sqrt(-Math.log(0.025)));
  expectClose(upper[1], 5 / Math.sqrt(-Math.log(0.975)));
  expectError(() => fitdist([-1, 2], 'HalfNormal'), 'outside-support', /option mu/);
});

test('a Normal fit keeps a spread in the last bits, and gives constant data none', () => {
  expect([...fitdist([1e15 + 1, 1e15 + 2, 1e15 + 3], 'Normal').parameterValues]).toEqual([
    1e15 + 2,
    1,
  ]);
  expect([...fitdist([0.1, 0.1, 0.1], 'Normal').parameterValues]).toEqual([0.1, 0]);
});

test.each(['Normal', 'Lognormal', 'BirnbaumSaunders', 'InverseGaussian'])(
  '%s refuses data with no estimate',
  (name) => {
    expectError(() => fitdist([3], name), 'degenerate-sample', /distinct/);
    expectError(() => fitdist([1, 3], name, { censoring: [1, 0] }), 'no-estimate', /largest/);
    if (name !== 'Normal') expectError(() => fitdist([0, 1], name), 'outside-support', /positive/);
  },
);

test.each(['BirnbaumSaunders', 'InverseGaussian'])(
  '%s says when censoring sends its scale to infinity',
  (name) => {
    const options = { censoring: [0, 0, 0, 1], frequency: [1, 1, 1, 9] };
    expectError(() => fitdist([1, 2, 3, 1000], name, options), 'no-estimate', /limit/);
  },
);

test('a BirnbaumSaunders fit takes data that differ only in their last digits', () => {
  const fit = fitdist([1e12 - 1, 1e12 + 1], 'BirnbaumSaunders');
  expectClose(fit.beta, 1e12, 1e-15);
  expectClose(fit.gamma, 1e-12, 1e-6);
});
