// input: series(45, (i) => (i - 1) / 42), 1.7
// input: series(45, (i) => (i - 1) / 42), 0
import { logncdf, norminv } from 'statcoder';

/** JavaScript takes these through blocks and C does not. */
export function main(xs: Float64Array, sigma: number) {
  return [norminv(xs, 0.3, sigma), logncdf(xs, -1, sigma, 'upper')];
}
