import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { heightAt } from '../../dist/src/engine/distributions/kernel/mixture.js';
import { KERNEL_SHAPES } from '../../dist/src/engine/distributions/kernel/shapes.js';
import { fitdist, isequal, makedist, randn, rng } from '../../dist/src/engine/index.js';
import { CRITICAL, misfit } from './goodness-of-fit.js';

const { data, frequency, censoring, points, window, cases } = JSON.parse(
  readFileSync(new URL('kernel-cases.json', import.meta.url), 'utf8'),
);
const KERNELS = Object.keys(KERNEL_SHAPES);

function expectClose(actual, expected, tolerance) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected));
}

describe.each(cases)('$kernel on $support, censored: $isCensored', (expected) => {
  const { kernel, support, isCensored } = expected;
  const options = { kernel, support, frequency, censoring: isCensored ? censoring : undefined };
  const pd = fitdist(data, 'Kernel', options);

  it('has the width, likelihood and moments that mpmath finds', () => {
    expect(pd).toMatchObject({ kernel, support });
    expectClose(pd.bandwidth, expected.bandwidth, 2e-15);
    expectClose(pd.negloglik(), expected.negloglik, 1e-14);
    [pd.mean(), pd.var()].forEach((value, i) => expectClose(value, expected.moments[i], 1e-14));
    const part = pd.truncate(...window);
    [part.mean(), part.var()].forEach((value, i) =>
      expectClose(value, expected.inWindow[i], 1e-11),
    );
  });

  it('has its density and tails, and inverts them', () => {
    points.forEach((x, i) => {
      [pd.pdf(x), pd.cdf(x), pd.cdf(x, 'upper')].forEach((value, k) => {
        const exact = expected.values[i][k];
        expectClose(value, exact, exact === 0 ? 0 : 1e-14 * (1 + Math.abs(Math.log(exact))));
      });
      const [density, lower] = expected.values[i];
      if (density > 0 && lower < 0.999) {
        expect(Math.abs(pd.icdf(lower) - x)).toBeLessThan(1e-14 * (x + lower / density));
      }
    });
    expect([...pd.pdf([NaN, -Infinity, Infinity])]).toEqual([NaN, 0, 0]);
    expect([...pd.cdf([NaN, -Infinity, Infinity])]).toEqual([NaN, 0, 1]);
  });

  it('survives JSON exactly', () => {
    for (const original of [pd, pd.truncate(2, Infinity)]) {
      const restored = makedist(JSON.parse(JSON.stringify(original)));
      expect({ ...restored }).toEqual({ ...original });
      expect(isequal(restored.cdf(points), original.cdf(points))).toBe(true);
    }
  });

  it('draws from its cdf', () => expect(misfit(pd)).toBeLessThan(CRITICAL));
});

it.each([
  [[1e-300, 3e-300, 4e-300], {}],
  [[-1e307, 0, 1e307], { kernel: 'triangle' }],
  [[1, 2, 1e6], { kernel: 'box', width: 1e-6 }],
  [[1e-200, 1, 1e200], { support: 'positive', width: 20 }],
  [[-1e308, 0, 1e308], { support: [-1.7e308, 1.7e308], kernel: 'epanechnikov' }],
])('draws from %j with %j follow its cdf', (values, options) => {
  expect(misfit(fitdist(values, 'Kernel', options))).toBeLessThan(CRITICAL);
});

it.each(KERNELS)('%s: the likelihood of a large sample is the sum over its rows', (kernel) => {
  rng(2);
  const values = randn(600, 1).data.map((z) => Math.round(500 * Math.exp(z / 2)));
  const flags = values.map((_, row) => Number(row % 3 === 0));
  const pd = fitdist(values, 'Kernel', { kernel, support: 'positive', censoring: flags });
  const term = (x, row) => Math.log(flags[row] ? pd.cdf(x, 'upper') : pd.pdf(x));
  expectClose(pd.negloglik(), -values.reduce((sum, x, row) => sum + term(x, row), 0), 1e-13);
});

it.each(KERNELS)('%s: a point visits only the centres near it', (kernel) => {
  const centres = Float64Array.from({ length: 100_000 }, (_, i) => i);
  const sums = centres.map((i) => i + 1);
  let visits = 0;
  const density = (u, nearest) => {
    visits++;
    return KERNEL_SHAPES[kernel].density(u, nearest);
  };
  const shape = { ...KERNEL_SHAPES[kernel], density };
  expect(heightAt({ shape, bandwidth: 1, centres, sums }, 5e4).factor).toBeGreaterThan(8e-6);
  expect(visits).toBeLessThan(25);
});

it('takes frequencies as repeated rows, and drops rows that hold a NaN', () => {
  const counted = fitdist([5, NaN, 1, 2, 9, 7], 'Kernel', { frequency: [2, 1, 3, 1, 0, NaN] });
  expect(isequal(counted, fitdist([1, 5, 2, 1, 5, 1], 'Kernel'))).toBe(true);
});

it('falls back on the range, and then on a width of one', () => {
  expectClose(fitdist([2, 2, 2, 7], 'Kernel').bandwidth, 5 * (1 / 3) ** 0.2, 1e-15);
  for (const values of [[3], [3, 3, 3]]) {
    const pd = fitdist(values, 'Kernel');
    expect([pd.bandwidth, pd.mean(), pd.median(), pd.var()]).toEqual([1, 3, 3, 1]);
  }
});

it('finds the least quantile across a gap, and the true one between far normal clusters', () => {
  const values = [0, 10, 20, 30, 40];
  const quantiles = fitdist(values, 'Kernel', { kernel: 'box', width: 1 }).icdf([0.2, 0.8, 1]);
  [0, 30, 40].forEach((centre, i) => expectClose(quantiles[i], centre + Math.sqrt(3), 1e-15));
  expect(fitdist([0, 1000], 'Kernel', { width: 1 }).median()).toBe(500);
});

it('truncates where the probability underflows, but not where there is none', () => {
  const far = fitdist([0, 1], 'Kernel', { width: 1 }).truncate(101, Infinity);
  expectClose(far.mean(), makedist('Normal', { mu: 1 }).truncate(101, Infinity).mean(), 1e-13);
  const boxes = fitdist([0, 10], 'Kernel', { kernel: 'box', width: 1 });
  expect(() => boxes.truncate(3, 7)).toThrow('no probability');
  expectClose(boxes.truncate(1, 1 + 2 ** -20).var(), 2 ** -40 / 12, 1e-9);
});

it.each([
  [[], {}, 'empty-sample', 'no value'],
  [[1, Infinity], {}, 'outside-support', 'infinite'],
  [[1, 2], { censoring: [1, 1] }, 'no-estimate', 'censored'],
  [[0, 2], { support: 'positive' }, 'outside-support', 'inside its support'],
  [[1, 2], { support: [0, 2] }, 'outside-support', 'inside its support'],
  [[1, 2], { support: [3, 0] }, 'invalid-option', 'lower one first'],
  [[1, 2], { support: [0, Infinity] }, 'invalid-option', 'finite'],
  [[1, 2], { support: [0] }, 'invalid-option', '2 limits'],
  [[1, 2], { support: 'negative' }, 'invalid-option', "not 'negative'"],
  [[1, 2], { kernel: 'epanechnikof' }, 'invalid-option', "did you mean 'epanechnikov'"],
  [[1, 2], { width: 0 }, 'invalid-option', 'width must be positive'],
  [[-1.7e308, 1.7e308], {}, 'no-estimate', 'rescale'],
])('refuses %j with %j', (values, options, code, cause) => {
  expect(() => fitdist(values, 'Kernel', options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(cause) }),
  );
});

it('refuses saved data that no fit could have made', () => {
  const saved = fitdist([1, 2], 'Kernel').toJSON();
  expect(() => makedist({ ...saved, kernel: 'cosine' })).toThrow('kernel of a saved');
  const parameterValues = saved.parameterValues.with(1, [2, 1]);
  expect(() => makedist({ ...saved, parameterValues })).toThrow('strictly increasing');
});
