// input: series(20, (i) => 1 + ((i * 7) % 11))
import { fitdist } from 'statcoder';

export function main(xs: Float64Array) {
  const fits = [];
  for (let start = 0; start + 8 <= xs.length; start += 4)
    fits.push(fitdist(xs.subarray(start, start + 8), 'Normal'));
  return fits.map((pd) => pd.mu + pd.sigma);
}
