// entry: fit double[<=30]
// entry: judge output(fit), double
import { fitdist, type FittedDistribution } from 'statcoder';

export function fit(data: Float64Array) {
  return fitdist(data, 'Normal');
}

export function judge(pd: FittedDistribution<'Normal'>, x: number) {
  if (pd.mu > 740 && pd.mu < 741 && pd.sigma < 0.05) return pd.cdf(x) > 0.999 ? 2 : 1;
  return 0;
}
