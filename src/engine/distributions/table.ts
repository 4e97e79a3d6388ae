import type { Family } from '../family.js';
import { beta } from './beta.js';
import { binomial } from './binomial.js';
import { birnbaumSaunders } from './birnbaum-saunders.js';
import { burr } from './burr.js';
import { exponential } from './exponential.js';
import { extremeValue } from './extreme-value.js';
import { gamma } from './gamma.js';
import { generalizedExtremeValue } from './generalized-extreme-value.js';
import { generalizedPareto } from './generalized-pareto.js';
import { geometric } from './geometric.js';
import { halfNormal } from './half-normal.js';
import { inverseGaussian } from './inverse-gaussian.js';
import { logistic } from './logistic.js';
import { loglogistic } from './loglogistic.js';
import { lognormal } from './lognormal.js';
import { loguniform } from './loguniform.js';
import { multinomial } from './multinomial.js';
import { nakagami } from './nakagami.js';
import { negativeBinomial } from './negative-binomial.js';
import { normal } from './normal.js';
import { piecewiseLinear } from './piecewise-linear.js';
import { poisson } from './poisson.js';
import { rayleigh } from './rayleigh.js';
import { rician } from './rician.js';
import { stable } from './stable.js';
import { tLocationScale } from './t-location-scale.js';
import { triangular } from './triangular.js';
import { uniform } from './uniform.js';
import { weibull } from './weibull.js';

/** Every built-in family but Kernel, which takes its form from a fit's options. */
export const FAMILIES: Readonly<Record<string, Family>> = {
  Beta: beta,
  Binomial: binomial,
  BirnbaumSaunders: birnbaumSaunders,
  Burr: burr,
  Exponential: exponential,
  ExtremeValue: extremeValue,
  Gamma: gamma,
  GeneralizedExtremeValue: generalizedExtremeValue,
  GeneralizedPareto: generalizedPareto,
  Geometric: geometric,
  HalfNormal: halfNormal,
  InverseGaussian: inverseGaussian,
  Logistic: logistic,
  Loglogistic: loglogistic,
  Lognormal: lognormal,
  Loguniform: loguniform,
  Multinomial: multinomial,
  Nakagami: nakagami,
  NegativeBinomial: negativeBinomial,
  Normal: normal,
  PiecewiseLinear: piecewiseLinear,
  Poisson: poisson,
  Rayleigh: rayleigh,
  Rician: rician,
  Stable: stable,
  tLocationScale,
  Triangular: triangular,
  Uniform: uniform,
  Weibull: weibull,
};
