// input: 0.5
// input: 1.5
import { makedist } from 'statcoder';

const LIFE = makedist('Weibull', { A: 1000, B: 1.5 });
const B10 = LIFE.icdf(0.1);

export function main(p: number) {
  return LIFE.icdf(p) / B10;
}
