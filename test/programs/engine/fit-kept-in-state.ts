// args: double[<=10], double
// input: series(0, () => 0), 1
// input: series(5, (i) => i + 1), 2
// input: series(0, () => 0), 3
// input: series(3, (i) => i + 7), 3
import { fitdist, type Distribution } from 'statcoder';

let model: Distribution<'Exponential'> | undefined;

export function main(gaps: Float64Array, wait: number) {
  if (gaps.length > 0) model = fitdist(gaps, 'Exponential');
  return model?.cdf(wait, 'upper') ?? 1;
}
