// args: double[100], "Exponential", double[2], double[10]
// input: series(100, (i) => 0.02 + i / 50), 'Exponential', [0, 4], series(10, (i) => i)
// input: series(100, (i) => (i % 7 ? i / 9 : NaN)), 'Exponential', [1, Infinity], series(10, (i) => i / 2)
// input: series(100, (i) => i - 3), 'Exponential', [0, 4], series(10, (i) => i)
import { fitdist, type DistributionName } from 'statcoder';

export function main(
  data: Float64Array,
  distname: DistributionName,
  limits: number[],
  x: Float64Array,
) {
  const pd = fitdist(data, distname).truncate(limits[0], limits[1]);
  return { pd, st: { mean: pd.mean(), cdf: pd.cdf(x), pdf: pd.pdf(x) } };
}
