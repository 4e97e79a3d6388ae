// Written by tools/coefficients/elementary_coefficients.py. Do not edit.

import { IS_SINGLE } from '../../intrinsics.js';

const expBendInFloats = (x: number): number => {
  return (
    x * x * (0.5 + x * (0.16666533 + x * (0.041667227 + x * (0.008367546 + x * 0.0013864916))))
  );
};

/** eˣ − 1 − x for |x| ≤ ½ log 2. Error of the fit: 5.4e-18, and 3.6e-9 for floats. */
export const expBend = (x: number): number => {
  if (IS_SINGLE) return expBendInFloats(x);
  const x2 = x * x;
  return (
    x2 *
    (((((2.7625238316379115e-7 + x * 2.497827084764056e-8) * x2 +
      (2.4801508558859106e-5 + x * 2.7557641497436414e-6)) *
      x2 +
      (0.0013888888926890202 + x * 0.00019841269465209108)) *
      x2 +
      (0.041666666666603736 + x * 0.008333333333500628)) *
      x2 +
      x * 0.16666666666666433 +
      0.5)
  );
};

const fineExpSeriesInFloats = (x: number): number => {
  return 0.16666667 + x * (0.04166646 + x * (0.008333275 + x * (0.001393544 + x * 0.00019913162)));
};

/** (eˣ − 1 − x − x²/2) / x³ for |x| ≤ ½ log 2. Error of the fit: 5.5e-20, and 9.8e-11 for floats. */
export const fineExpSeries = (x: number): number => {
  if (IS_SINGLE) return fineExpSeriesInFloats(x);
  const x2 = x * x;
  return (
    0.16666666666666685 +
    (x *
      (0.04166666666666669 +
        x2 *
          (0.0013888888888869571 +
            x2 *
              (2.480158735675782e-5 + x2 * (2.7557245395865704e-7 + x2 * 2.0923721938936185e-9)))) +
      x2 *
        (0.0083333333333167 +
          x2 * (0.00019841269897153126 + x2 * (2.755723414187489e-6 + x2 * 2.5112273228144908e-8))))
  );
};

const logSeriesInFloats = (x: number): number => {
  return 0.66666955 + x * (0.3995694 + x * 0.30379513);
};

/** (2 atanh s − 2s) / s³ at x = s², for |s| ≤ 0.201. Error of the fit: 1.5e-19, and 2.9e-9 for floats. */
export const logSeries = (x: number): number => {
  if (IS_SINGLE) return logSeriesInFloats(x);
  const x2 = x * x;
  const x4 = x2 * x2;
  return (
    0.666666666666666 +
    (x * 0.40000000000060115 + x2 * (0.2857142855502431 + x * 0.22222224385094408)) +
    x4 *
      ((0.1317083928578606 + x * 0.13861470570079196) * x2 +
        (0.18181660677710176 + x * 0.1539127869025329))
  );
};

const fineLogSeriesInFloats = (x: number): number => {
  return 0.3999947 + x * 0.28794587;
};

/** (2 atanh s − 2s − 2s³/3) / s⁵ at x = s², for |s| ≤ 0.08. Error of the fit: 8.0e-24, and 3.6e-12 for floats. */
export const fineLogSeries = (x: number): number => {
  if (IS_SINGLE) return fineLogSeriesInFloats(x);
  const x2 = x * x;
  return (
    0.3999999999999998 +
    (x * (0.28571428571473617 + x2 * (0.18181831939725399 + x2 * 0.13622161155680726)) +
      x2 * (0.22222222186682755 + x2 * 0.15381810375462474))
  );
};
