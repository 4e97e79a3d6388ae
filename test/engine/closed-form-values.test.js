import { describe, expect, test } from 'vitest';
import { seedTwister } from '../../dist/src/engine/random/twister.js';
import { CASES, expectClose, FAMILIES } from './closed-form-families.js';

const AT_POINTS = ['pdf', 'cdf', 'survival', 'logPdf', 'logCdf', 'logSurvival'];

const EXTREMES = [
  ['Exponential', [1e-300]],
  ['Rayleigh', [1e300]],
  ['Weibull', [1e-6, 0.03]],
  ['Weibull', [5, 1e6]],
  ['ExtremeValue', [1e6, 1e-3]],
  ['Logistic', [-1e200, 1e199]],
  ['Loglogistic', [3, 25]],
  ['Burr', [2, 500, 0.002]],
  ['Burr', [2, 0.2, 1e8]],
  ['GeneralizedExtremeValue', [0, 2, 1]],
  ['GeneralizedExtremeValue', [8, 2, 1]],
  ['GeneralizedExtremeValue', [-3, 2, 1]],
  ['GeneralizedPareto', [0, 2, 1]],
  ['GeneralizedPareto', [30, 2, 1]],
  ['GeneralizedPareto', [-1, 2, 1]],
];

test.each(CASES.points)(
  '$family $parameters far in a tail, at $x',
  ({ family, parameters, x, logs }) => {
    const at = (method) => FAMILIES[family][method](parameters)(x);
    // An exponential turns the rounding of an argument of several hundred into about 1e-13.
    ['logPdf', 'logCdf', 'logSurvival'].forEach((method, i) =>
      expectClose(at(method), logs[i], 3e-13),
    );
    ['pdf', 'cdf', 'survival'].forEach((method, i) =>
      expectClose(at(method), Math.exp(logs[i]), 1e-12),
    );
  },
);

test.each(CASES.moments)(
  'moments of $family $parameters',
  ({ family, parameters, mean, variance }) => {
    expectClose(FAMILIES[family].mean(parameters), mean, 1e-12);
    expectClose(FAMILIES[family].variance(parameters), variance, 1e-12);
  },
);

test.each([
  ['Burr', [1, 2, 0.5], [1, 2, 1]],
  ['Loglogistic', [0, 1], [0, 0.5]],
  ['GeneralizedExtremeValue', [1, 1, 0], [0.5, 1, 0]],
  ['GeneralizedPareto', [1, 1, 0], [0.5, 1, 0]],
])('moments of %s diverge at their bounds', (name, withoutMean, withoutVariance) => {
  const family = FAMILIES[name];
  expect(family.mean(withoutMean)).toBe(Infinity);
  expect(family.variance(withoutMean)).toBe(Infinity);
  expect(family.mean(withoutVariance)).toBeLessThan(Infinity);
  expect(family.variance(withoutVariance)).toBe(Infinity);
});

test('at k = 0 the moments of maxima mirror those of minima', () => {
  expectClose(FAMILIES.GeneralizedExtremeValue.mean([0, 2, 0]), 1.1544313298030657, 1e-14);
  expectClose(FAMILIES.GeneralizedExtremeValue.variance([0, 2, 0]), 6.579736267392906, 1e-14);
});

test.each([
  ['Exponential', [2], 0, 0.5],
  ['Rayleigh', [2], 0, 0],
  ['Weibull', [2, 0.5], 0, Infinity],
  ['Weibull', [2, 1], 0, 0.5],
  ['Weibull', [2, 3], 0, 0],
  ['Loglogistic', [0, 2], 0, Infinity],
  ['Loglogistic', [Math.LN2, 1], 0, 0.5],
  ['Loglogistic', [0, 0.5], 0, 0],
  ['Burr', [2, 0.5, 3], 0, Infinity],
  ['Burr', [2, 1, 3], 0, 1.5],
  ['Burr', [2, 2, 3], 0, 0],
  ['GeneralizedPareto', [0.3, 2, 1], 1, 0.5],
  ['GeneralizedPareto', [-0.3, 0.7, 0.1], 0.1 + 0.7 / 0.3, 0],
  ['GeneralizedPareto', [-1, 2, 1], 3, 0.5],
  ['GeneralizedPareto', [-1, 2, 1], 3.0001, 0],
  ['GeneralizedPareto', [-2, 2, 1], 2, Infinity],
  ['GeneralizedExtremeValue', [0.5, 2, 1], -3, 0],
  ['GeneralizedExtremeValue', [-0.5, 2, 1], 5, 0],
  ['GeneralizedExtremeValue', [-1, 2, 1], 3, 0.5],
  ['GeneralizedExtremeValue', [-2, 2, 1], 2, Infinity],
  ['GeneralizedExtremeValue', [-2, 2, 1], 2.0001, 0],
])('the density of %s %j at the end of its support, %d, is %d', (name, parameters, x, density) => {
  expectClose(FAMILIES[name].pdf(parameters)(x), density, 1e-15, 1);
  expectClose(FAMILIES[name].logPdf(parameters)(x), Math.log(density), 1e-15, 1);
});

test.each([
  ['ExtremeValue', [3, 0]],
  ['Logistic', [3, 0]],
  ['GeneralizedExtremeValue', [2, 0, 3]],
  ['GeneralizedPareto', [-2, 0, 3]],
])('%s with a zero scale is a point mass', (name, parameters) => {
  const family = FAMILIES[name];
  expect(family.support(parameters)).toEqual([3, 3]);
  expect([family.mean(parameters), family.variance(parameters)]).toEqual([3, 0]);
  expect([2, 3, 4, NaN].map(family.pdf(parameters))).toEqual([0, Infinity, 0, NaN]);
  expect([2, 3, 4].map(family.cdf(parameters))).toEqual([0, 1, 1]);
  expect([2, 3, 4].map(family.logSurvival(parameters))).toEqual([0, -Infinity, -Infinity]);
  expect([0, 0.4, 1].map(family.icdf(parameters))).toEqual([3, 3, 3]);
  expect(family.sampler(parameters)()).toBe(3);
});

describe.each(EXTREMES)('%s %j', (name, parameters) => {
  const family = FAMILIES[name];
  const all = (x) => AT_POINTS.map((method) => family[method](parameters)(x) + 0);

  test('has the right limits', () => {
    const [low, high] = family.support(parameters);
    for (const x of [-Infinity, low - 1])
      expect(all(x)).toEqual([0, 0, 1, -Infinity, -Infinity, 0]);
    for (const x of [Infinity, high + 1])
      expect(all(x)).toEqual([0, 1, 0, -Infinity, 0, -Infinity]);
    expect(all(NaN)).toEqual(AT_POINTS.map(() => NaN));
    expect([0, 1, NaN].map(family.icdf(parameters))).toEqual([low, high, NaN]);
    expect([1, 0, NaN].map(family.inverseSurvival(parameters))).toEqual([low, high, NaN]);
  });

  test('draws pass a Kolmogorov–Smirnov test at the 0.1% level', () => {
    seedTwister(1);
    const count = 4000;
    const levels = Float64Array.from({ length: count }, family.sampler(parameters))
      .sort()
      .map(family.cdf(parameters));
    const distance = Math.max(
      ...levels.map((p, i) => Math.max(p - i / count, (i + 1) / count - p)),
    );
    expect(distance * Math.sqrt(count)).toBeLessThan(1.95);
  });
});

test.each(Object.values(FAMILIES))('the inverse survival of $name reaches 1e-300', (family) => {
  const parameters = family.parameters.map((parameter) => parameter.default);
  const x = family.inverseSurvival(parameters)(1e-300);
  expectClose(family.survival(parameters)(x), 1e-300, 1e-12);
});

test('the logistic quantile is accurate near the median and at the least double', () => {
  const icdf = FAMILIES.Logistic.icdf([0, 1]);
  expectClose(icdf(0.5 + 2 ** -40), 2 ** -38, 1e-15);
  expectClose(icdf(5e-324), -1074 * Math.LN2, 1e-15);
});
