// args: double
// input: 3
// input: 4
// input: 9
// input: 5
// input: 30
// input: 6
import { fitdist, makedist } from 'statcoder';
const seen: number[] = [];
let model = makedist('Normal', { mu: 0, sigma: 10 });
export function main(v: number) {
  const p = model.cdf(v, 'upper');
  seen.push(v);
  if (seen.length > 4) seen.shift();
  if (seen.length >= 3) model = fitdist(seen, 'Normal');
  return { p, mu: model.mu };
}
