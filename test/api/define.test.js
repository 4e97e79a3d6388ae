import { describe, expect, it } from 'vitest';
import {
  cdf,
  defineDistribution,
  fitdist,
  isequal,
  makedist,
  rng,
} from '../../src/engine/index.js';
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
