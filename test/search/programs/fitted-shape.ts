// args: double[<=50]
import { fitdist } from 'statcoder';

export function main(hours: Float64Array) {
  const pd = fitdist(hours, 'Weibull');
  if (pd.B > 3.4 && pd.B < 3.41 && pd.A > 5000 && pd.A < 5005) return pd.icdf(0.1);
  if (pd.B < 0.15) return -1;
  return pd.cdf(1000) < 1e-12 ? 1 : 0;
}
