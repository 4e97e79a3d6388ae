import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { FAMILIES } from '../../dist/src/engine/family-table.js';
import { fitdist, geoinv, makedist } from '../../dist/src/engine/index.js';
import { scaledBesselI0 } from '../../dist/src/engine/math/bessel.js';

// Written by tools/cases/discrete_cases.py.
const cases = JSON.parse(readFileSync(new URL('discrete-cases.json', import.meta.url), 'utf8'));

const familyOf = (name) => FAMILIES[name[0].toUpperCase() + name.slice(1)];

function expectClose(got, expected, relative, label = '') {
  const allowed = relative * Math.abs(expected) + 1e-320;
  expect(Math.abs(got - expected), `${label} ${got} for ${expected}`).toBeLessThanOrEqual(allowed);
}

describe('against mpmath', () => {
  const methods = ['pdf', 'cdf', 'survival', 'logPdf', 'logCdf', 'logSurvival'];

  it.each(cases.points)('%s %j at %d', (name, parameters, x, ...expected) => {
    const family = familyOf(name);
    methods.forEach((method, i) => {
      // A value computed through its logarithm inherits that logarithm's rounding.
      const logSize = expected[i] === 0 ? 0 : Math.abs(Math.log(Math.abs(expected[i])));
      expectClose(family[method](parameters)(x), expected[i], 3e-14 * (1 + logSize), method);
    });
    const [, lower, upper] = expected;
    if (family.discrete || Math.min(lower, upper) < 1e-300 || x === 0) return;
    const inverse =
      lower < upper ? family.icdf(parameters)(lower) : family.inverseSurvival(parameters)(upper);
    expectClose(inverse, x, 1e-12, 'quantile');
  });

  it.each(cases.moments)('moments of %s %j', (name, given, mean, variance) => {
    const parameters = given.map((value) =>
      Array.isArray(value) ? Float64Array.from(value) : value,
    );
    expectClose(familyOf(name).mean(parameters), mean, 1e-14);
    expectClose(familyOf(name).variance(parameters), variance, 1e-12);
  });

  it.each(cases.fits)('fit of %s to %j with %j', (name, data, options, estimate, covariance) => {
    const pd = fitdist(data, name, options);
    estimate.forEach((value, i) => {
      expectClose(pd.parameterValues[i], value, 1e-8);
      covariance[i].forEach((entry, j) => expectClose(pd.parameterCovariance[i][j], entry, 1e-6));
    });
  });

  it.each(cases.bessel)('scaled I0(%d)', (x, expected) => {
    expectClose(scaledBesselI0(x), expected, 4e-15);
  });
});

describe('discrete quantiles', () => {
  it.each([
    ['Binomial', [30, 0.3]],
    ['Binomial', [1e9, 0.999]],
    ['Poisson', [0.01]],
    ['Poisson', [1e12]],
    ['NegativeBinomial', [0.01, 1e-6]],
    ['NegativeBinomial', [4, 0.4]],
    ['Geometric', [1e-9]],
    ['Geometric', [0.3]],
    ['Multinomial', [Float64Array.of(0, 0.2, 0, 0.7, 0.1, 0)]],
  ])('of %s %j change exactly at the steps', (name, parameters) => {
    const [cdf, survival, icdf, inverseSurvival] = [
      'cdf',
      'survival',
      'icdf',
      'inverseSurvival',
    ].map((method) => FAMILIES[name][method](parameters));
    for (const level of [1e-200, 1e-12, 0.01, 0.3, 0.5, 0.8, 0.99]) {
      const k = icdf(level);
      expect(cdf(k)).toBeGreaterThanOrEqual(level);
      expect(cdf(k - 1)).toBeLessThan(level);
      expect(icdf(cdf(k))).toBe(k);
      if (cdf(k) < 1) expect(icdf(cdf(k) * (1 + Number.EPSILON))).toBeGreaterThan(k);
      const j = inverseSurvival(level);
      expect(survival(j)).toBeLessThanOrEqual(level);
      expect(survival(j - 1)).toBeGreaterThan(level);
    }
  });

  it("fall on the right side of a coin's ties", () => {
    const quantiles = (pd, levels) => [...pd.icdf(levels)];
    expect(quantiles(makedist('Binomial', { N: 4 }), [1 / 16, 5 / 16, 11 / 16, 15 / 16])).toEqual([
      0, 1, 2, 3,
    ]);
    expect(makedist('Binomial', { N: 1000001 }).median()).toBe(500000);
    expect(quantiles(makedist('nbin', { R: 2 }), [1 / 4, 1 / 2, 11 / 16])).toEqual([0, 1, 2]);
    expect([...geoinv([0.5, 0.75, 0.875, 1 - 2 ** -29], 0.5)]).toEqual([0, 1, 2, 28]);
    for (const p of [0.03, 0.1, 0.3, 0.7]) expect(geoinv(p, p)).toBe(0);
  });

  it('keep the edge rules of geoinv', () => {
    expect([...geoinv([0, 1, 0.5, 1, 0.5, 1.5], [0.2, 0.2, 1, 1, 0, 0.2])]).toEqual([
      0,
      Infinity,
      0,
      0,
      NaN,
      NaN,
    ]);
    expect(makedist()).not.toContain('Geometric');
  });

  it.each([
    ['Poisson', { lambda: 0 }, 0],
    ['Binomial', { N: 70, p: 0 }, 0],
    ['Binomial', { N: 70, p: 1 }, 70],
    ['NegativeBinomial', { R: 2.5, P: 1 }, 0],
  ])('of %s %j lie at its one value', (name, parameters, at) => {
    const pd = makedist(name, parameters);
    expect([pd.pdf(at), pd.cdf(at), pd.cdf(at - 1), pd.pdf(at + 1)]).toEqual([1, 1, 0, 0]);
    expect([pd.icdf(0.3), pd.icdf(1), pd.random(), pd.mean()]).toEqual([at, at, at, at]);
  });
});

describe('Multinomial', () => {
  it('steps at its outcomes', () => {
    const pd = makedist('Multinomial', { Probabilities: [0.125, 0, 0.5, 0.375] });
    const points = [0, 1, 2, 2.5, 3, 4, 5, NaN];
    expect([...pd.pdf(points)]).toEqual([0, 0.125, 0, 0, 0.5, 0.375, 0, NaN]);
    expect([...pd.cdf(points)]).toEqual([0, 0.125, 0.125, 0.125, 0.625, 1, 1, NaN]);
    expect([...pd.icdf([0, 0.125, 0.126, 0.625, 1])]).toEqual([1, 1, 3, 3, 4]);
    expectClose(pd.truncate(2, 9).mean(), 24 / 7, 1e-14);
  });

  it('keeps a tiny upper tail, and sums tenths without drift', () => {
    expect(makedist('Multinomial', { Probabilities: [1, 1e-40] }).cdf(1, 'upper')).toBe(1e-40);
    expect(makedist('Multinomial', { Probabilities: Array(10).fill(0.1) }).icdf(0.8)).toBe(8);
  });

  it('refuses probabilities that do not sum to 1', () => {
    expect(() => makedist('Multinomial', { Probabilities: [0.5, 0.4999] })).toThrow(/sum to 1/);
  });
});

describe('PiecewiseLinear', () => {
  const pd = makedist('PiecewiseLinear', { x: [-3, -2, 0, 1, 5, 6], Fx: [0, 0, 0.25, 0.25, 1, 1] });

  it('interpolates, and skips level stretches', () => {
    const points = [-Infinity, -2.5, -1, 0.5, 1, 3, 5, 5.5, NaN];
    expect([...pd.pdf(points)]).toEqual([0, 0, 0.125, 0, 0.1875, 0.1875, 0.1875, 0, NaN]);
    expect([...pd.cdf(points)]).toEqual([0, 0, 0.125, 0.25, 0.25, 0.625, 1, 1, NaN]);
    expect([...pd.cdf(points, 'upper')]).toEqual([1, 1, 0.875, 0.75, 0.75, 0.375, 0, 0, NaN]);
    expect([...pd.icdf([0, 0.125, 0.25, 0.625, 1])]).toEqual([-2, -1, 0, 3, 5]);
  });

  it('truncates exactly', () => {
    // A quarter is spread over [−1, 0] and the rest over [1, 3].
    const part = pd.truncate(-1, 3);
    expect([part.mean(), part.cdf(0.5), part.pdf(2), part.icdf(0.625)]).toEqual([
      1.375, 0.25, 0.375, 2,
    ]);
    expectClose(part.var(), 1 / 12 + 13 / 4 - 1.375 ** 2, 1e-15);
    expect(pd.truncate(1, Infinity).mean()).toBe(3);
    expect(() => pd.truncate(0.2, 0.8)).toThrow(
      expect.objectContaining({ code: 'empty-interval' }),
    );
  });

  it.each([
    [[0, 1, 2], [0, 1], /same length/],
    [[0, 1, 1], [0, 0.5, 1], /strictly increasing/],
    [[0, 1], [0.1, 1], /start at 0/],
    [[0, 1, 2, 3], [0, 0.6, 0.5, 1], /never fall/],
    [[0], [1], /start at 0/],
  ])('refuses x = %j with Fx = %j', (x, Fx, message) => {
    expect(() => makedist('PiecewiseLinear', { x, Fx })).toThrow(message);
  });
});

describe('fits', () => {
  // From SciPy's beta, chi2 and norm quantiles.
  it.each([
    ['Binomial', [3, 4, 0], { ntrials: 10 }, [10, 0.09933786495801974], [10, 0.4228365229782195]],
    ['Binomial', [0, 0], {}, [1, 0], [1, 0.841886116991581]],
    ['Binomial', [1, 1], {}, [1, 0.15811388300841897], [1, 1]],
    ['Poisson', [0, 0], {}, [0], [1.8444397270569681]],
    ['Poisson', [49, 50], {}, [40.23115742709769], [60.26447387657773]],
    ['Poisson', [50, 50], {}, [40.20018007729973], [59.79981992270027]],
    [
      'Multinomial',
      [1, 3, 3, 3],
      {},
      [0.006309463209709866, 0, 0.19412044968324338],
      [0.8058795503167566, 0.6023646356164747, 0.9936905367902902],
    ],
  ])('give the interval of %s for %j', (name, data, options, lower, upper) => {
    const got = fitdist(data, name, options).paramci();
    expect(got.lower).toHaveLength(lower.length);
    lower.forEach((value, i) => expectClose(got.lower[i], value, 1e-11));
    upper.forEach((value, i) => expectClose(got.upper[i], value, 1e-11));
  });

  it("give Multinomial's shares and their covariance", () => {
    const pd = fitdist([3, 1, NaN, 9], 'Multinomial', { frequency: [3, 1, 5, 0] });
    expect([...pd.Probabilities]).toEqual([0.25, 0, 0.75]);
    expect(pd.parameterCovariance[0][0]).toBe(3 / 64);
    expect(pd.parameterCovariance[0][2]).toBe(-3 / 64);
  });

  it('find no Rician signal in widely spread data', () => {
    const pd = fitdist([0.1, 0.3, 1, 2, 5], 'Rician');
    expect(pd.s).toBe(0);
    expectClose(pd.sigma, Math.sqrt(30.1 / 10), 1e-15);
    expect(pd.paramci().upper[0]).toBeNaN();
  });

  it.each([1e-200, 1e200])('of Rician follow a change of scale by %d', (scale) => {
    const [, data, options, [s, sigma]] = cases.fits.find((row) => row[2].censoring);
    const pd = fitdist(
      data.map((x) => x * scale),
      'Rician',
      options,
    );
    expectClose(pd.s, s * scale, 1e-8);
    expectClose(pd.sigma, sigma * scale, 1e-8);
  });

  it.each([
    ['Poisson', [1, 2.5], {}, 'outside-support'],
    ['Poisson', [1, -2], {}, 'outside-support'],
    ['Binomial', [0, 2], {}, 'outside-support'],
    ['Binomial', [0, 1], { ntrials: 2.5 }, 'invalid-option'],
    ['NegativeBinomial', [0, 0], {}, 'no-estimate'],
    ['NegativeBinomial', [0, 2], {}, 'no-estimate'],
    ['NegativeBinomial', [0, 0, 1, 40], { options: { maxIter: 1 } }, 'no-convergence'],
    ['Multinomial', [0, 1], {}, 'outside-support'],
    ['Multinomial', [1, 257], {}, 'outside-support'],
    ['Rician', [0, 1], {}, 'outside-support'],
    ['Rician', [2, 2], {}, 'degenerate-sample'],
    ['Rician', [1, 2], { censoring: [1, 0] }, 'no-estimate'],
  ])('of %s refuse %j with %j', (name, data, options, code) => {
    expect(() => fitdist(data, name, options)).toThrow(expect.objectContaining({ code }));
  });
});
