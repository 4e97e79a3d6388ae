// input: 2, true
// input: 2, false
import { makedist } from 'statcoder';

export function main(scale: number, wearsOut: boolean) {
  const pd = wearsOut
    ? makedist('Weibull', { A: scale, B: 3 })
    : makedist('Exponential', { mu: scale });
  return [pd.cdf(1), pd.median()];
}
