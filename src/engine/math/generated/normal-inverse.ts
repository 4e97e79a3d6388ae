// Written by tools/coefficients/elementary_coefficients.py. Do not edit.

import { IS_SINGLE } from '../../intrinsics.js';

// For the z with Φ(z) = p, line + above / below is z / (p − ½) at x = p (1 − p) if p is central, and
// otherwise |z| at x = √−log(2 min(p, 1 − p)). With one form, a small core needs the steps once.
// Errors of the fits: 5.6e-17 and 2.0e-16, or 7.0e-8 and 3.0e-8 for floats.

/** Where p (1 − p) is above this, p is central. */
export const CENTRAL_PRODUCT = IS_SINGLE ? 0.04 : 0.022;

const LINE = new Float64Array(
  IS_SINGLE
    ? [1.4486736, -0.23686162, -0.03543151, 1.4146277]
    : [0.7695071746854549, -0.028647756292428772, -0.0009141754121533337, 1.4142134045640449],
);

export const inverseLine = (isCentral: boolean, x: number): number => {
  const at = isCentral ? 0 : 2;
  return LINE[at] + x * LINE[at + 1];
};

const ABOVE = new Float64Array(
  IS_SINGLE
    ? [4.4072046, 322.52072, 2444.8962, 0.11810903, -1.594464, -0.64257765]
    : [
        6.326149861729981, 6730.464082969942, 1501766.1674661348, 113972903.77008423,
        3510305113.2351766, 46744530827.1043, 266430464367.0134, 590367304391.7032,
        378091817861.4227, -0.0030953844472142657, -1.379734105883105, -1.8235623018330567,
        -2.7340633522098563, -1.805294329812962, -0.35071065958794057, -0.022737180636296137,
        -0.000475130744315184, -2.3603397973110723e-6,
      ],
);

export const inverseAbove = (isCentral: boolean, x: number): number => {
  const at = isCentral ? 0 : IS_SINGLE ? 3 : 9;
  if (IS_SINGLE) return ABOVE[at] + x * (ABOVE[at + 1] + x * ABOVE[at + 2]);
  const x2 = x * x;
  return (
    ABOVE[at] +
    x * ABOVE[at + 1] +
    x2 *
      (ABOVE[at + 2] +
        x * ABOVE[at + 3] +
        x2 *
          (ABOVE[at + 4] +
            x * ABOVE[at + 5] +
            x2 * (ABOVE[at + 6] + x * ABOVE[at + 7] + x2 * ABOVE[at + 8])))
  );
};

const BELOW = new Float64Array(
  IS_SINGLE
    ? [1.0, 121.18831, 1849.4696, 4224.589, 1.0, 1.4142249, 1.738667, 0.27443254]
    : [
        1.0, 1330.038477166171, 353160.00025425595, 31724845.519184113, 1171600343.3851972,
        19269554137.79244, 143281380883.043, 461167445458.7501, 564519668920.7443,
        185973300169.7947, 1.0, 2.0871456933725123, 4.016499813824583, 3.986338638364542,
        3.3612493836203226, 1.2122681039034595, 0.16105645612467104, 0.0078718150721964,
        0.00012827598665787694, 4.900245199416865e-7,
      ],
);

export const inverseBelow = (isCentral: boolean, x: number): number => {
  const at = isCentral ? 0 : IS_SINGLE ? 4 : 10;
  if (IS_SINGLE) return BELOW[at] + x * (BELOW[at + 1] + x * (BELOW[at + 2] + x * BELOW[at + 3]));
  const x2 = x * x;
  return (
    BELOW[at] +
    x * BELOW[at + 1] +
    x2 *
      (BELOW[at + 2] +
        x * BELOW[at + 3] +
        x2 *
          (BELOW[at + 4] +
            x * BELOW[at + 5] +
            x2 * (BELOW[at + 6] + x * BELOW[at + 7] + x2 * (BELOW[at + 8] + x * BELOW[at + 9]))))
  );
};
