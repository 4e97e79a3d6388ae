import { describe, expect, it } from 'vitest';
import { fitdist, makedist, rng } from '../../dist/src/engine/index.js';
import { expectClose, expectError, kolmogorov } from './support.js';

describe('truncate', () => {
  it('keeps its limits, and intersects a second interval with the first', () => {
    const pd = makedist('Normal').truncate(-Infinity, 2).truncate(-1, 5);
    expect([pd.isTruncated, pd.truncation, pd.mu]).toEqual([true, [-1, 2], 0]);
  });

  it.each(['Normal', 'Exponential'])('is right at and beyond the limits of a %s', (name) => {
    const pd = makedist(name).truncate(1, 2);
    const points = [-Infinity, 1, 2, Infinity, NaN];
    expect([...pd.cdf(points)]).toEqual([0, 0, 1, 1, NaN]);
    expect([...pd.cdf(points, 'upper')]).toEqual([1, 1, 0, 0, NaN]);
    expect([...pd.pdf(points)].map(Math.sign)).toEqual([0, 1, 1, 0, NaN]);
    expect([...pd.icdf([0, 1, 2])]).toEqual([1, 2, NaN]);
  });

  it.each([
    ['Normal', {}, 2, 1, 'invalid-argument'],
    ['Normal', {}, NaN, 1, 'invalid-argument'],
    ['Normal', {}, 1, undefined, 'invalid-argument'],
    ['Normal', {}, 1, 1, 'empty-interval'],
    ['Normal', { sigma: 0 }, 1, 2, 'empty-interval'],
    ['Exponential', {}, -2, 0, 'empty-interval'],
    ['Exponential', {}, Infinity, Infinity, 'empty-interval'],
    ['Beta', {}, 1, 2, 'empty-interval'],
    ['Poisson', {}, 1.2, 1.8, 'empty-interval'],
    ['Poisson', {}, Infinity, Infinity, 'empty-interval'],
    ['Multinomial', { Probabilities: [0.5, 0, 0.5] }, 2, 2, 'empty-interval'],
    ['PiecewiseLinear', { x: [0, 1, 2, 3], Fx: [0, 0.5, 0.5, 1] }, 1, 2, 'empty-interval'],
  ])('refuses %s %j from %s to %s', (name, parameters, lower, upper, code) => {
    expectError(() => makedist(name, parameters).truncate(lower, upper), code, /upper|probability/);
  });

  it('leaves a point mass, and makes one of a single whole number', () => {
    const points = [
      makedist('Normal', { mu: 3, sigma: 0 }).truncate(3, 4),
      makedist('Poisson').truncate(2.5, 3),
    ];
    for (const pd of points) {
      expect([pd.mean(), pd.var(), pd.median(), pd.random(), pd.cdf(2.9), pd.cdf(3)]).toEqual([
        3, 0, 3, 3, 0, 1,
      ]);
    }
  });

  it('is exact for simple fractions, so that a tie goes to the lesser outcome', () => {
    const pd = makedist('Multinomial', { Probabilities: [0.125, 0.125, 0.125, 0.625] }).truncate(
      2,
      3,
    );
    expect([pd.pdf(2), pd.cdf(2), pd.median()]).toEqual([0.5, 0.5, 2]);
  });

  it.each([
    [3, 1, 12],
    [2, 400, 404],
    [1e10, 1e10, 1e10 + 99],
  ])('inverts the cdf of a Poisson(%s) from %s to %s', (lambda, lower, upper) => {
    const pd = makedist('Poisson', { lambda }).truncate(lower, upper);
    for (let k = lower; k <= upper; k++) expect(pd.icdf(pd.cdf(k))).toBe(k);
  });

  it('finds the moments across a gap in the support', () => {
    const pd = makedist('PiecewiseLinear', { x: [0, 2, 10, 12], Fx: [0, 0.5, 0.5, 1] }).truncate(
      1,
      11,
    );
    expectClose(pd.mean(), 6, 1e-11);
    expectClose(pd.var(), 4.5 * 4.5 + 1 / 12, 1e-10);
    expect(pd.median()).toBe(2);
  });

  it.each([
    ['Normal', { sigma: 1e-6 }, 2, 3, 2e12],
    ['Normal', {}, -Infinity, -1e9, 1e9],
    ['Normal', { mu: 1e5 }, -Infinity, 0, 1e5 + 1e-5],
    ['ExtremeValue', {}, 30, Infinity, Math.exp(30)],
    ['GeneralizedExtremeValue', {}, -41, -40, Math.exp(40)],
    ['Weibull', { B: 50 }, 2, 3, 50 * 2 ** 49],
    ['Gamma', {}, 1e12, Infinity, 1],
  ])('has the hazard of a %s(%j) far out, from %s to %s', (name, given, lower, upper, hazard) => {
    const pd = makedist(name, given).truncate(lower, upper);
    const [edge, sign] = lower > 0 ? [lower, 1] : [upper, -1];
    expectClose(pd.pdf(edge), hazard, 1e-8);
    expectClose(pd.std(), 1 / hazard, 1e-8);
    expectClose(pd.mean(), edge + sign / hazard, edge === 0 ? 1e-8 : 1e-15);
    expect([pd.icdf(0), pd.icdf(1), pd.cdf(lower), pd.cdf(upper)]).toEqual([lower, upper, 0, 1]);
    if (edge === 0) expectClose(pd.cdf(pd.icdf(1e-30)), 1e-30, 1e-12);
  });

  it('gathers at a limit where even the logarithm of the probability overflows', () => {
    const pd = makedist('ExtremeValue').truncate(800, 900);
    expect([pd.mean(), pd.var(), pd.median(), pd.random()]).toEqual([800, 0, 800, 800]);
    expect([...pd.cdf([800, 800.001])]).toEqual([0, 1]);
  });

  it('finds the probability between two modes, where both tails are one half', () => {
    // Values from mpmath.
    const valley = fitdist([0, 100], 'Kernel', { width: 1 });
    expectClose(valley.truncate(20, 70).cdf(20.05), 0.633491871578116, 1e-11);
    expectClose(valley.truncate(20, 30).mean(), 20.04975306852785, 1e-13);
    const boxes = fitdist([0, 100], 'Kernel', { kernel: 'box', width: 1 });
    expectError(() => boxes.truncate(10, 20), 'empty-interval', 'no probability');
    const Probabilities = [0.5, ...Array(100).fill(1e-30), 0.5];
    expectClose(makedist('Multinomial', { Probabilities }).truncate(2, 101).mean(), 51.5, 1e-12);
  });

  it('sums a lattice that is too wide to visit', () => {
    // A geometric count has no memory, so cutting it at 1000 shifts it.
    const P = 1e-9;
    const pd = makedist('NegativeBinomial', { R: 1, P }).truncate(1000, Infinity);
    expectClose(pd.mean(), 1000 + (1 - P) / P, 1e-10);
    expectClose(pd.var(), (1 - P) / P / P, 1e-10);
  });

  it('diverges only on a side that is still open', () => {
    const cauchy = makedist('tLocationScale', { nu: 1 });
    expect(cauchy.truncate(-Infinity, 0).mean()).toBe(-Infinity);
    expect(cauchy.truncate(-Infinity, Infinity).mean()).toBeNaN();
    expect(makedist('Stable', { alpha: 1.5 }).truncate(0, Infinity).var()).toBe(Infinity);
    // E|X| = 2Γ(1 − 1/α)/π for a symmetric stable law.
    expectClose(
      makedist('Stable', { alpha: 1.5 }).truncate(0, Infinity).mean(),
      1.705465240152388,
      1e-9,
    );
  });

  it.each([
    ['Normal', -1, 2],
    ['Normal', 100, 115],
    ['Exponential', 900, 902],
    ['Gamma', 5, Infinity],
    ['Beta', 0.3, 0.3 + 1e-9],
  ])('draws from a %s between %s and %s', (name, lower, upper) => {
    const pd = makedist(name).truncate(lower, upper);
    rng(3);
    const { data } = pd.random(2000, 1);
    expect(data.every((x) => x >= lower && x <= upper)).toBe(true);
    expect(kolmogorov(data, (x) => pd.cdf(x))).toBeLessThan(1.95);
  });
});
