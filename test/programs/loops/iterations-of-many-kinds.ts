// input: series(50, (i) => i / 50), 2, true
// input: series(50, (i) => i / 50), 0.4, false
import { cdf, fitdist, gamcdf, makedist } from 'statcoder';

const fixed = makedist('Gamma', { a: 3, b: 0.5 });

export function main(xs: Float64Array, a: number, flag: boolean) {
  const gamma = makedist('Gamma', { a, b: 2 });
  const either = flag ? gamma : makedist('Exponential', { mu: a });
  const cut = flag ? gamma : gamma.truncate(0.2, 3);
  const fitted = fitdist([a, 1, 2, 5], 'Gamma');
  const sums = [0, 0, 0, 0, 0, 0, 0, 0];
  for (const x of xs) sums[0] += either.cdf(x);
  for (const x of xs) sums[1] += cut.cdf(x);
  for (const x of xs) sums[2] += gamma.cdf(x, flag ? 'upper' : undefined);
  for (const x of xs) sums[3] += fitted.cdf(x) - fixed.cdf(x);
  for (const x of xs) sums[4] += cdf(gamma, x) + cdf('Gamma', x, a, 3);
  for (let i = 0; i < 40; i++) sums[5] += gamcdf(i, 7, 3);
  for (let i = 0; i < 40; i++) sums[6] += gamcdf((i * 7919 + 16777217) | 0, 16777217 * a, 1 / a);
  let kept = new Float64Array(2);
  for (let pass = 0; pass < a * 3; pass++) {
    kept = kept.map((value) => value + 1);
    for (const x of xs) sums[7] += gamcdf(x, kept[0]);
  }
  return sums;
}
