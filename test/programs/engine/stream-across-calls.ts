// input: 7, true
// input: 0, false
// input: 7, true
import { exprnd, rand, randi, rng } from 'statcoder';

export function main(seed: number, restart: boolean) {
  if (restart) rng(seed);
  return { order: rand() - 2 * rand(), die: randi(6), waits: exprnd(2, 2, 3) };
}
