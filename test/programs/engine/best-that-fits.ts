// input: series(12, (i) => 1 + (i * i) / 9)
// input: series(12, (i) => i - 2)
import { fitdist, type FittedDistribution } from 'statcoder';

export function main(xs: Float64Array) {
  let best: FittedDistribution | undefined;
  for (const name of ['Exponential', 'Normal', 'Rayleigh'] as const) {
    try {
      const pd = fitdist(xs, name);
      if (!best || pd.negloglik() < best.negloglik()) best = pd;
    } catch {
      continue;
    }
  }
  return { name: best?.distributionName, median: best?.median() };
}
