// input: 3
// input: 5
// input: 11
import { fitdist, makedist, normcdf } from 'statcoder';

const GRID = Float64Array.of(1, 2, 3);
const LEVELS = [0.1, 0.5];
const hours = Float64Array.of(2, 7, 9, 4);
const censoring = new Float64Array(4);
const OPTIONS = { censoring, options: { maxIter: 50 } };
let next = 0;

export function main(x: number) {
  hours[next] = x;
  censoring[next] = x > 10 ? 1 : 0;
  next = (next + 1) % 4;
  const pd = makedist('Normal', { mu: x, sigma: 2 });
  return {
    scale: fitdist(hours, 'Weibull', OPTIONS).A,
    onGrid: pd.cdf(GRID),
    quantiles: pd.icdf(LEVELS),
    pair: normcdf([1, x], 0, 2),
  };
}
