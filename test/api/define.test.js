import { describe, expect, it } from 'vitest';
import {
  cdf,
  defineDistribution,
  fitdist,
  isequal,
  makedist,
  rng,
} from '../../dist/src/engine/index.js';
import { expectClose, expectError, kolmogorov, LIFETIMES } from './support.js';

const positive = { default: 1, domain: 'positive' };

const GUMBEL = {
  name: 'Gumbel',
  parameters: { mode: 0, scale: positive },
  pdf: (x, { mode, scale }) => Math.exp((mode - x) / scale - Math.exp((mode - x) / scale)) / scale,
  cdf: (x, { mode, scale }) => Math.exp(-Math.exp((mode - x) / scale)),
};
const gumbel = defineDistribution(GUMBEL);

const lomax = defineDistribution({
  name: 'Lomax',
  parameters: { shape: positive },
  support: [0, Infinity],
  pdf: (x, { shape }) => shape * (1 + x) ** (-shape - 1),
  cdf: (x, { shape }) => 1 - (1 + x) ** -shape,
});

const trials = defineDistribution({
  name: 'Trials',
  parameters: { p: { default: 0.5, domain: 'probability' } },
  discrete: true,
  support: [1, Infinity],
  pdf: (k, { p }) => p * (1 - p) ** (k - 1),
  cdf: (k, { p }) => 1 - (1 - p) ** k,
});

const located = (name, density, cdf) =>
  defineDistribution({
    name,
    parameters: { centre: 0, scale: positive },
    pdf: (x, { centre, scale }) => density((x - centre) / scale) / scale,
    cdf: (x, { centre, scale }) => cdf((x - centre) / scale),
  });

describe('a family as a textbook writes it', () => {
  it('has moments although its lower tail cancels', () => {
    const cauchy = makedist(
      located(
        'Cauchy',
        (z) => 1 / (Math.PI * (1 + z * z)),
        (z) => 0.5 + Math.atan(z) / Math.PI,
      ),
    );
    expect([cauchy.mean(), cauchy.var()]).toEqual([NaN, NaN]);
    expect(cauchy.truncate(-Infinity, 0).mean()).toBe(-Infinity);
    expectClose(cauchy.truncate(-1e9, 1e9).var(), 1e9 / Math.atan(1e9) - 1, 1e-10);
  });

  it('has moments and tails although its density cancels too', () => {
    const pd = makedist(
      located(
        'Tanh',
        (z) => (1 - Math.tanh(z) ** 2) / 2,
        (z) => (1 + Math.tanh(z)) / 2,
      ),
    );
    expectClose(pd.var(), Math.PI ** 2 / 12, 1e-10);
    expectClose(pd.cdf(10, 'upper'), 1 / (1 + Math.exp(20)), 1e-7);
  });

  it('may have a pole at the end of its support', () => {
    const pd = makedist(
      defineDistribution({
        name: 'Root',
        parameters: {},
        support: [0, 1],
        pdf: (x) => 0.5 / Math.sqrt(1 - x),
        cdf: (x) => 1 - Math.sqrt(1 - x),
      }),
    );
    expectClose(pd.cdf(1 - 2 ** -40, 'upper'), 2 ** -20, 1e-10);
    expectClose(pd.mean(), 2 / 3, 1e-10);
    expectClose(pd.var(), 4 / 45, 1e-10);
  });

  it.each([5, 12, 101, 1000])('is fitted at a kink, to %d values', (count) => {
    const laplace = located(
      'Laplace',
      (z) => Math.exp(-Math.abs(z)) / 2,
      (z) => (z < 0 ? Math.exp(z) / 2 : 1 - Math.exp(-z) / 2),
    );
    rng(count);
    const data = makedist(laplace, { centre: 30, scale: 2 }).random(count, 1).data.sort();
    const pd = fitdist(data, laplace);
    expect(pd.centre).toBeGreaterThan(data[Math.ceil(count / 2) - 1] - 1e-8);
    expect(pd.centre).toBeLessThan(data[Math.floor(count / 2)] + 1e-8);
    const distance = data.reduce((sum, x) => sum + Math.abs(x - pd.centre), 0) / count;
    expectClose(pd.scale, distance, 1e-5);
    if (count > 100) expectClose(pd.parameterCovariance[0][0], distance ** 2 / count, 0.05);
  });

  const shifted = defineDistribution({
    name: 'Shifted',
    parameters: { least: 0, scale: positive, shape: positive },
    support: ({ least }) => [least, Infinity],
    pdf: (x, { least, scale, shape }) =>
      (shape / scale) *
      ((x - least) / scale) ** (shape - 1) *
      Math.exp(-(((x - least) / scale) ** shape)),
    cdf: (x, { least, scale, shape }) => -Math.expm1(-(((x - least) / scale) ** shape)),
  });

  it('is fitted at the edge of its support, but not at a pole there', () => {
    const pareto = defineDistribution({
      name: 'Pareto',
      parameters: { shape: positive, least: positive },
      support: ({ least }) => [least, Infinity],
      pdf: (x, { shape, least }) => (shape / x) * (least / x) ** shape,
      cdf: (x, { shape, least }) => 1 - (least / x) ** shape,
    });
    const pd = fitdist(LIFETIMES, pareto);
    expectClose(pd.least, 7, 1e-10);
    expectClose(pd.shape, 12 / LIFETIMES.reduce((sum, x) => sum + Math.log(x / 7), 0), 1e-5);
    expect(pd.paramci().lower).toEqual([NaN, NaN]);
    expectError(() => fitdist([10, 10.1, 10.5, 12, 19, 60], shifted), 'no-estimate', 'Shifted');
  });
});

describe('defineDistribution', () => {
  it.each([
    [0, 1],
    [-3e6, 2e5],
    [1e-7, 1e-9],
  ])('works out quantiles, tails and moments at mode %s, scale %s', (mode, scale) => {
    const pd = makedist(gumbel, { mode, scale });
    for (const p of [1e-200, 0.01, 0.5, 0.9, 1 - 1e-12]) {
      expectClose(pd.icdf(p), mode - scale * Math.log(-Math.log(p)), 1e-11);
    }
    expectClose(pd.cdf(mode + 100 * scale, 'upper'), Math.exp(-100), 1e-11);
    expectClose(pd.mean(), mode + scale * 0.5772156649015329, 1e-10);
    expectClose(pd.std(), (scale * Math.PI) / Math.sqrt(6), 1e-10);
  });

  it('tells a heavy tail from a divergent one', () => {
    const moments = (shape) => [
      makedist(lomax, { shape }).mean(),
      makedist(lomax, { shape }).var(),
    ];
    expect(moments(1)).toEqual([Infinity, Infinity]);
    expect(moments(2)[1]).toBe(Infinity);
    expectClose(moments(1.1)[0], 10, 1e-9);
    expectClose(moments(3)[1], 0.75, 1e-9);
  });

  it('handles a discrete family', () => {
    const pd = makedist(trials, { p: 0.25 });
    expect([pd.pdf(0), pd.pdf(1.5), pd.cdf(1.5), pd.icdf(0.25), pd.icdf(0.26)]).toEqual([
      0, 0, 0.25, 1, 2,
    ]);
    expectClose(pd.mean(), 4);
    expectClose(pd.var(), 12);
    expectClose(pd.cdf(300, 'upper'), 0.75 ** 300, 1e-12);
    expectClose(fitdist([1, 2, 9], trials).p, 0.25, 1e-7);
  });

  it.each([1, 1e6, 1e-6])(
    'fits as the built-in family of minima does, at a scale of %s',
    (unit) => {
      const pd = fitdist(
        LIFETIMES.map((x) => (x + 500) * unit),
        gumbel,
      );
      const mirror = fitdist(
        LIFETIMES.map((x) => -(x + 500) * unit),
        'ExtremeValue',
      );
      expectClose(pd.mode, -mirror.mu, 1e-7);
      expectClose(pd.scale, mirror.sigma, 1e-6);
      expectClose(pd.paramci().upper[1], mirror.paramci().upper[1], 1e-5);
    },
  );

  it('fits censored data, from a start of its own if it has one', () => {
    // log(1 + x) is exponential with rate `shape`.
    const expected = 2 / (Math.log(2) + Math.log(4) + Math.log(1e9 + 1));
    expectClose(fitdist([1, 3, 1e9], lomax, { censoring: [0, 0, 1] }).shape, expected, 1e-7);
    const stranded = defineDistribution({ ...GUMBEL, start: ({ max }) => ({ mode: 1e3 * max }) });
    expectError(() => fitdist(LIFETIMES, stranded), 'outside-support', 'start');
    expectError(() => fitdist([1, -1], lomax), 'outside-support', 'Lomax');
  });

  it('truncates, samples, saves and works in the generic functions', () => {
    const pd = makedist(lomax, { shape: 3 }).truncate(1, Infinity);
    expectClose(pd.mean(), 2, 1e-10);
    expectClose(pd.median(), 2 * Math.cbrt(2) - 1);
    expect(isequal(makedist(lomax, JSON.parse(JSON.stringify(pd))), pd)).toBe(true);
    expectError(() => makedist(pd.toJSON()), 'unknown-distribution', 'makedist(family, saved)');
    expectError(() => makedist(gumbel, pd.toJSON()), 'invalid-argument', 'Gumbel');
    expect([...cdf(lomax, 1, [1, -1])]).toEqual([0.5, NaN]);
    rng(4);
    expect(kolmogorov(pd.random(1000, 1).data, (x) => 1 - ((1 + x) / 2) ** -3)).toBeLessThan(1.95);
  });

  it('uses the closed forms that it is given', () => {
    const given = {
      icdf: () => 1,
      mean: () => 2,
      variance: () => 3,
      random: () => 4,
      survival: () => 0.5,
    };
    const pd = makedist(defineDistribution({ ...GUMBEL, ...given }));
    expect([pd.median(), pd.mean(), pd.var(), pd.random(), pd.cdf(9, 'upper')]).toEqual([
      1, 2, 3, 4, 0.5,
    ]);
  });

  it.each([
    [{ cdf: undefined }, 'invalid-argument', 'cdf must be a function'],
    [{ varience: () => 1 }, 'invalid-option', "did you mean 'variance'"],
    [{ support: [1, 0] }, 'invalid-argument', 'support'],
    [{ parameters: { mean: 0 } }, 'invalid-parameter', "'mean'"],
    [{ parameters: { a: { default: 0, domain: 'positive' } } }, 'invalid-parameter', 'positive'],
    [{ parameters: { a: { default: 0, domain: 'odd' } } }, 'invalid-parameter', 'domain'],
  ])('refuses %j', (change, code, message) => {
    expectError(() => defineDistribution({ ...GUMBEL, ...change }), code, message);
  });
});
