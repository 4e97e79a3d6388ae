// input: 10, 2, series(3, (i) => 8 + 2 * i)
// input: 10, -2, series(1, () => 0)
import { makedist } from 'statcoder';

export function main(mu: number, sigma: number, x: Float64Array) {
  const pd = makedist('Normal', { mu, sigma });
  return { pd, density: pd.pdf(x), upper: pd.cdf(x, 'upper'), spread: [pd.std(), pd.iqr()] };
}
