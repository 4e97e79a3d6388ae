// input: 0.3, Float32Array.of(0.5, 2)
import { cdf, icdf, isequal, makedist, ndarray, pdf, unifcdf } from 'statcoder';

export function main(p: number, xs: Float32Array) {
  const pd = makedist('Logistic', { mu: p });
  return {
    single: pdf('Rayleigh', xs, p),
    matrix: unifcdf(
      ndarray([
        [p, 1],
        [2, 3],
      ]),
      0,
      4,
    ),
    back: cdf(pd, icdf(pd, p)),
    same: isequal(pd, makedist('Logistic', { mu: 0.3 })),
  };
}
