// input: series(150, (i) => i / 40), series(152, (i) => 1 + (i % 7)), 2
// input: series(64, (i) => i / 9), series(66, (i) => i), 0.5
// input: series(0, (i) => i), series(0, (i) => i), 1
import { normcdf, wblcdf } from 'statcoder';

export function main(xs: Float64Array, weights: Float64Array, a: number) {
  let [weighted, binned, shifted] = [0, 0, 0];
  for (let i = 0; i < xs.length; i++) weighted += weights[i] * normcdf(xs[i], a, 2);
  for (let i = 1; i < xs.length; i++)
    binned += xs[i] * (wblcdf(xs[i], a, 2) - wblcdf(xs[i - 1], a, 2));
  const scaled = xs.map((x) => x * a);
  for (let i = 0; i < scaled.length; i++) shifted += weights[i + 2] * normcdf(scaled[i]);
  return { weighted, binned, shifted };
}
