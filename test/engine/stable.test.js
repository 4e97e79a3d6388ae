import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { stable } from '../../dist/src/engine/distributions/stable/index.js';
import { fitdist, makedist, rng } from '../../dist/src/engine/index.js';
import { CRITICAL, misfit } from './goodness-of-fit.js';

const { points, fits } = JSON.parse(
  readFileSync(new URL('stable-cases.json', import.meta.url), 'utf8'),
);

const stableOf = (alpha, beta, gam = 1, delta = 0) =>
  makedist('Stable', { alpha, beta, gam, delta });

function expectClose(actual, expected, tolerance) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected));
}

function negloglikOf(pd, data) {
  return -pd.pdf(data).reduce((sum, density) => sum + Math.log(density), 0);
}

describe('values', () => {
  it.each(points)('alpha %d, beta %d at %d agrees with mpmath', (alpha, beta, x, ...logs) => {
    const parameters = [alpha, beta, 1, 0];
    const isUpper = logs[2] < logs[1];
    const logTail = isUpper ? logs[2] : logs[1];
    for (const [name, exact] of [
      ['logPdf', logs[0]],
      [isUpper ? 'logSurvival' : 'logCdf', logTail],
    ]) {
      const at = stable[name](parameters);
      // The peak and the edge lie at a tangent that has been rounded, as if x had moved by an ulp or two.
      const rounding = Math.abs(at(x * (1 + 2 ** -51)) - at(x));
      expect(Math.abs(at(x) - exact)).toBeLessThan(2e-14 * (1 + Math.abs(exact)) + rounding);
    }
    if (logTail < -700) return;
    const larger = stable[isUpper ? 'logCdf' : 'logSurvival'](parameters)(x);
    const smaller = stable[isUpper ? 'logSurvival' : 'logCdf'](parameters)(x);
    expectClose(larger, Math.log1p(-Math.exp(smaller)), 2e-15 * (1 - logTail));
    const quantile = stable[isUpper ? 'inverseSurvival' : 'icdf'](parameters)(Math.exp(logTail));
    const spread = (1 - logTail) * Math.exp(logTail - logs[0]);
    expect(Math.abs(quantile - x)).toBeLessThan(2e-14 * (Math.abs(x) + spread));
  });

  it('holds the normal, Cauchy and Lévy distributions', () => {
    const normal = makedist('Normal', { mu: 1, sigma: 3 * Math.SQRT2 });
    for (const x of [-1e30, -50, -1, 1, 1.5, 20, 1e9]) {
      expectClose(stableOf(2, 0.7, 3, 1).cdf(x), normal.cdf(x), 1e-13);
      expectClose(stableOf(2, 0.7, 3, 1).pdf(x), normal.pdf(x), 1e-13);
      expectClose(stableOf(1, 0).pdf(x), 1 / (Math.PI * (1 + x * x)), 3e-14);
      expectClose(stableOf(1, 0).cdf(x), Math.atan2(1, -x) / Math.PI, 3e-14);
    }
    for (const z of [1 / 64, 0.5, 3, 2 ** 40]) {
      const density = Math.exp(-0.5 / z) / Math.sqrt(2 * Math.PI * z ** 3);
      expectClose(stableOf(0.5, 1).pdf(z - 1), density, 1e-12);
    }
  });

  it('ends where a wholly skewed distribution does, and nowhere else', () => {
    const levy = stableOf(0.5, 1, 2, 5);
    expectClose(levy.icdf(0), 3, 1e-15);
    expect([levy.pdf(2.9), levy.cdf(2.9), levy.cdf(-1e300, 'upper')]).toEqual([0, 0, 1]);
    expect([...stableOf(1, 1).icdf([0, 1, NaN])]).toEqual([-Infinity, Infinity, NaN]);
    expect([...stableOf(1.5, 0).cdf([-Infinity, Infinity, NaN])]).toEqual([0, 1, NaN]);
    expect([...stableOf(0.5, 0).pdf([-Infinity, Infinity, NaN])]).toEqual([0, 0, NaN]);
  });

  it('keeps a tail whose standard score overflows', () => {
    const pd = stableOf(0.5, 0, 1e-300);
    expectClose(pd.cdf(-1e100), 1e-200 / Math.sqrt(2 * Math.PI), 1e-12);
    expectClose(pd.icdf(1e-200 / Math.sqrt(2 * Math.PI)), -1e100, 1e-12);
  });

  it('has the moments that exist', () => {
    const moments = (pd) => [pd.mean(), pd.var()];
    expect(moments(stableOf(2, 1, 3, 4))).toEqual([4, 18]);
    expect(moments(stableOf(1.5, 0.5, 2, 4))).toEqual([5, Infinity]);
    expect(moments(stableOf(1, 0.5))).toEqual([NaN, NaN]);
    expect(moments(stableOf(0.7, -1))).toEqual([-Infinity, Infinity]);
    expectClose(stableOf(1, 0).truncate(0, 1).mean(), (2 * Math.LN2) / Math.PI, 1e-11);
    expect(stableOf(1.5, 0).truncate(0, Infinity).var()).toBe(Infinity);
    // E|X| = 2Γ(1 − 1/alpha) / π.
    expectClose(
      stableOf(1.5, 0).truncate(0, Infinity).mean(),
      2 * (2.678938534707747 / Math.PI),
      1e-10,
    );
  });

  it.each([
    [1.7, -0.4],
    [0.6, 0.3],
    [1, 0],
    [1, 1],
    [1 - 1e-15, -0.6],
    [1 + 1e-7, 1e-6],
    [1.2, -1],
    [2 - 1e-12, 1],
    [0.4, -1],
    [0.05, 0],
  ])('draws with alpha %d and beta %d follow the cdf', (alpha, beta) => {
    expect(misfit(stableOf(alpha, beta, 3))).toBeLessThan(CRITICAL);
  });
});

describe('fits', () => {
  it.each(fits)('finds $estimate, as SciPy does', ({ data, estimate, negloglik, covariance }) => {
    const pd = fitdist(data, 'Stable');
    pd.parameterValues.forEach((value, i) => expect(value).toBeCloseTo(estimate[i], 5));
    expectClose(pd.negloglik(), negloglik, 1e-10);
    const free = covariance.length === 4 ? [0, 1, 2, 3] : [0, 2, 3];
    free.forEach((row, i) =>
      free.forEach((column, j) => {
        const error = Math.abs(pd.parameterCovariance[row][column] - covariance[i][j]);
        expect(error).toBeLessThan(1e-4 * Math.sqrt(covariance[i][i] * covariance[j][j]));
      }),
    );
    if (free.length === 3) expect([pd.beta, pd.parameterCovariance[1][1]]).toEqual([1, NaN]);
  });

  it.each([
    [0.7, -1],
    [1, 0],
  ])('recovers alpha %d and beta %d from 400 draws', (alpha, beta) => {
    rng(5);
    const truth = stableOf(alpha, beta, 2, 5);
    const { data } = truth.random(400, 1);
    const pd = fitdist(data, 'Stable');
    expectClose(pd.negloglik(), negloglikOf(pd, data), 1e-12);
    expect(pd.negloglik()).toBeLessThan(negloglikOf(truth, data));
    const { lower, upper } = pd.paramci({ alpha: 0.001 });
    truth.parameterValues.forEach((value, i) => {
      if (pd.parameterValues[i] === value) return;
      expect(lower[i]).toBeLessThan(value);
      expect(upper[i]).toBeGreaterThan(value);
    });
  });

  it('does not leave a narrow peak on the wrong cluster', () => {
    rng(1012);
    const truth = stableOf(0.35, -0.9, 2, 5);
    const { data } = truth.random(60, 1);
    expect(fitdist(data, 'Stable').negloglik()).toBeLessThan(negloglikOf(truth, data));
  });

  it('gives the variance of delta that the profile likelihood implies, at a narrow peak', () => {
    rng(6);
    const pd = fitdist(stableOf(0.5, 0.5).random(60, 1).data, 'Stable');
    const step = Math.sqrt(pd.parameterCovariance[3][3]) / 100;
    const { loglik } = pd.proflik('delta', [pd.delta - step, pd.delta + step]);
    expectClose(-2 * pd.negloglik() - loglik[0] - loglik[1], 1e-4, 1e-2);
  });

  it('follows a change of scale, and takes frequencies as repeated rows', () => {
    const data = fits[0].data.slice(0, 30);
    const pd = fitdist([...data, ...data.slice(0, 10)], 'Stable');
    const frequency = data.map((_, row) => (row < 10 ? 2 : 1));
    const factor = 1e-200;
    const scaled = fitdist(
      data.map((x) => x * factor),
      'Stable',
      { frequency },
    );
    scaled.parameterValues.forEach((value, i) =>
      expectClose(value, pd.parameterValues[i] * (i < 2 ? 1 : factor), 1e-6),
    );
  });

  it('gives the normal fit to light-tailed data', () => {
    const pd = fitdist([1, 2, 3, 4, 5], 'Stable');
    expect(pd.parameterValues.slice(0, 2)).toEqual([2, 0]);
    expectClose(pd.gam, 1, 1e-15);
    expectClose(pd.delta, 3, 1e-15);
    expect(pd.parameterCovariance[0][0]).toBeNaN();
    expectClose(pd.parameterCovariance[3][3], 2 / 5, 1e-6);
  });

  it.each([
    [[], {}, 'empty-sample', 'no value'],
    [[3], {}, 'degenerate-sample', 'two distinct values'],
    [[3, 3, 3], {}, 'degenerate-sample', 'two distinct values'],
    [[1, 2, Infinity], {}, 'outside-support', 'infinite'],
    [[1, 1, 1, 2], {}, 'no-estimate', 'half of data'],
    [[1, 2, 3, 4, 5, 6, 7, 1e300], {}, 'no-estimate', 'tails too heavy'],
    [[1, 2], { censoring: [1, 1] }, 'invalid-option', 'censoring'],
    [[1, 2, 3, 5, 8, 30], { options: { maxIter: 1 } }, 'no-convergence', 'maxIter'],
  ])('refuses %j with %j', (data, options, code, cause) => {
    expect(() => fitdist(data, 'Stable', options)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(cause) }),
    );
  });
});
