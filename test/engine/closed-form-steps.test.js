/** The steps that the Normal and Weibull functions have of their own, at their seams and extremes. */
import { normpdf } from 'statcoder';
import { expect, test } from 'vitest';
import { expComplement } from '../../dist/src/engine/math/exp.js';
import { CENTRAL_PRODUCT } from '../../dist/src/engine/math/generated/normal-inverse.js';
import { normalCdf, normalInverse, normalPdf } from '../../dist/src/engine/math/normal.js';
import { logOver } from '../../dist/src/engine/math/wide-range.js';

const SHARES = Array.from({ length: 2000 }, (_, i) => ((i + 1) * 0.6180339887498949) % 1);
const SCALES = [5e-324, 3e-310, 1e-200, 2e-150, 0.7, 1, 26.5, 9e149, 1e299, 1.7e308];

/** The worst relative difference, in multiples of 2⁻⁵². */
const worstOf = (pairs) =>
  Math.max(...pairs.map(([a, b]) => (a === b ? 0 : Math.abs(a / b - 1) / Number.EPSILON)));

test('expComplement is 1 − exp(−h)', () => {
  const hazards = [...SHARES.map((share) => 45 * share ** 4), 1e-20, 1e-310, 5e-324, 1e300];
  expect(worstOf(hazards.map((h) => [expComplement(h), -Math.expm1(-h)]))).toBeLessThanOrEqual(1);
  expect([0, Infinity, NaN].map(expComplement)).toEqual([0, 1, NaN]);
});

test.each(SCALES)('logOver(%d) keeps its digits next to the scale, and far from it', (scale) => {
  const logRatio = logOver(scale);
  const near = SHARES.map((share) => scale * (1 - share ** 8 / 2));
  const far = SCALES.filter((x) => Math.abs(Math.log(x) - Math.log(scale)) > 300);
  expect(
    worstOf([
      ...near.map((x) => [logRatio(x), Math.log1p((x - scale) / scale)]),
      ...far.map((x) => [logRatio(x), Math.log(x) - Math.log(scale)]),
    ]),
  ).toBeLessThanOrEqual(3);
  expect([0, -0, Infinity, -1, NaN].map(logRatio)).toEqual([
    -Infinity,
    -Infinity,
    Infinity,
    NaN,
    NaN,
  ]);
});

test('the two fits of the normal quantile undo the cdf, up to where they meet', () => {
  const seam = 0.5 - Math.sqrt(0.25 - CENTRAL_PRODUCT);
  const chances = SHARES.map((share) => seam * (1 + (2 * share - 1) ** 9 / 2));
  // The cdf magnifies an error in z some five times there.
  expect(worstOf(chances.map((p) => [normalCdf(normalInverse(p)), p]))).toBeLessThanOrEqual(24);
  const mirrored = chances.map((p) => [normalInverse(1 - p), -normalInverse(1 - (1 - p))]);
  expect(worstOf(mirrored)).toBe(0);
});

test.each(SCALES)('normpdf at a scale of %d is the same alone as in an array', (sigma) => {
  const x = [...SHARES.map((share) => (120 * share - 60) * sigma), Infinity, -Infinity, NaN];
  expect(x.map((one) => normpdf(one, 0, sigma))).toEqual([...normpdf(x, 0, sigma)]);
});

test.each([-1020, -600, -498, 0, 500, 900])('normpdf scales exactly by 2^%d', (twos) => {
  const sigma = 2 ** twos;
  const scores = SHARES.map((share) => Math.fround(1 + 11 * share));
  const pairs = scores.map((z) => [normpdf(z * sigma, 0, sigma), normalPdf(z) / sigma]);
  expect(worstOf(pairs)).toBeLessThanOrEqual(4);
});
