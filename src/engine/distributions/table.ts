import type { Family } from '../family.js';
import { binomial } from './binomial.js';
import { birnbaumSaunders } from './birnbaum-saunders.js';
import { geometric } from './geometric.js';
import { halfNormal } from './half-normal.js';
import { inverseGaussian } from './inverse-gaussian.js';
import { lognormal } from './lognormal.js';
import { loguniform } from './loguniform.js';
import { multinomial } from './multinomial.js';
import { negativeBinomial } from './negative-binomial.js';
import { normal } from './normal.js';
import { piecewiseLinear } from './piecewise-linear.js';
import { poisson } from './poisson.js';
import { rician } from './rician.js';
import { triangular } from './triangular.js';
import { uniform } from './uniform.js';

/** Every built-in family but Kernel, which takes its form from a fit's options. */
export const FAMILIES: Readonly<Record<string, Family>> = {
  Binomial: binomial,
  BirnbaumSaunders: birnbaumSaunders,
  Geometric: geometric,
  HalfNormal: halfNormal,
  InverseGaussian: inverseGaussian,
  Lognormal: lognormal,
  Loguniform: loguniform,
  Multinomial: multinomial,
  NegativeBinomial: negativeBinomial,
  Normal: normal,
  PiecewiseLinear: piecewiseLinear,
  Poisson: poisson,
  Rician: rician,
  Triangular: triangular,
  Uniform: uniform,
};
