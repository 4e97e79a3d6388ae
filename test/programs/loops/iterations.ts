// input: series(300, (i) => (i === 7 ? NaN : i === 9 ? 1e-310 : i / 280 - 0.02)), 2.5, 0.7
// input: series(260, (i) => i / 260), 0.3, 60
// input: series(40, (i) => i / 40), -1, 2
// input: series(40, (i) => i / 40), 2, 0
// input: series(3, (i) => i / 4), 2, 3
import { gamcdf, makedist } from 'statcoder';

export function main(xs: Float64Array, a: number, b: number) {
  let [total, chained, varied, stoppedAt] = [0, 0, 0, -1];
  for (let i = 1; i < xs.length; i++) {
    const step = xs[i] + i / 8;
    total = total * 0.99 + (gamcdf(step, a, b / 2) || 0);
  }
  const own = xs.slice();
  for (let i = 1; i < own.length; i++) own[i] = gamcdf(own[i - 1] + 1, a, b);
  const inPlace = xs.slice();
  for (let i = 0; i < inPlace.length; i++) inPlace[i] = gamcdf(inPlace[i], a, b);
  for (let i = 0; i < inPlace.length; i++) inPlace[i] = gamcdf(inPlace[i] + inPlace[0], a, b);
  for (let i = 0; i < inPlace.length; i++) {
    inPlace[inPlace.length - 1] = i;
    inPlace[i] = gamcdf(inPlace[i], a, b);
  }
  for (const x of xs) chained = gamcdf(x + (chained || 0), a, b);
  for (let i = 0; i < xs.length; i++) varied += gamcdf(0.5, a + i, b);
  const partial = new Float64Array(xs.length);
  try {
    for (let i = 0; i < xs.length; i++) {
      stoppedAt = i;
      if (xs[i] > 0.9) throw new RangeError('large');
      partial[i] = gamcdf(xs[i], a, b);
    }
  } catch {
    stoppedAt += 0.5;
  }
  const pd = makedist('Beta', { a: Math.abs(a), b: b + 1 });
  const uppers = xs.map((x) => pd.cdf(x, 'upper'));
  return { total, own, inPlace, chained, varied, partial, stoppedAt, uppers };
}
