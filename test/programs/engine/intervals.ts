// input: [4.1, 5.2, 3.9, 6, 5.5], [1, 2, 1, 1, 3], 0.1
import { fitdist } from 'statcoder';

export function main(xs: number[], frequency: number[], alpha: number) {
  const pd = fitdist(xs, 'Rayleigh', { frequency });
  return { ...pd.paramci({ alpha }), covariance: pd.parameterCovariance, nll: pd.negloglik() };
}
