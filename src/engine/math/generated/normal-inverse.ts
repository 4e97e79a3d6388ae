// Written by tools/coefficients/normal_coefficients.py. Do not edit.

import { hasVectors, IS_SINGLE, isAlone } from '../../intrinsics.js';

/** Where p (1 − p) is above this, p is central. */
export const CENTRAL_PRODUCT = IS_SINGLE ? 0.04 : 0.022;

/** The central fit, then the outer. Their errors: 5.6e-17 and 2.0e-16, or 7.0e-8 and 3.0e-8 for floats. */
const TERMS = new Float64Array(
  IS_SINGLE
    ? [
        1.4486736, -0.23686162, 4.4072046, 322.52072, 2444.8962, 121.18831, 1849.4696, 4224.589,
        -0.03543151, 1.4146277, 0.11810903, -1.594464, -0.64257765, 1.4142249, 1.738667, 0.27443254,
      ]
    : [
        0.7695071746854549, -0.028647756292428772, 6.326149861729981, 6730.464082969942,
        1501766.1674661348, 113972903.77008423, 3510305113.2351766, 46744530827.1043,
        266430464367.0134, 590367304391.7032, 378091817861.4227, 1330.038477166171,
        353160.00025425595, 31724845.519184113, 1171600343.3851972, 19269554137.79244,
        143281380883.043, 461167445458.7501, 564519668920.7443, 185973300169.7947,
        -0.0009141754121533337, 1.4142134045640449, -0.0030953844472142657, -1.379734105883105,
        -1.8235623018330567, -2.7340633522098563, -1.805294329812962, -0.35071065958794057,
        -0.022737180636296137, -0.000475130744315184, -2.3603397973110723e-6, 2.0871456933725123,
        4.016499813824583, 3.986338638364542, 3.3612493836203226, 1.2122681039034595,
        0.16105645612467104, 0.0078718150721964, 0.00012827598665787694, 4.900245199416865e-7,
      ],
);

const fitFromTableInFloats = (isCentral: boolean, x: number): number => {
  const at = isCentral ? 0 : 8;
  const above = TERMS[at + 2] + x * (TERMS[at + 3] + x * TERMS[at + 4]);
  const below = 1 + x * (TERMS[at + 5] + x * (TERMS[at + 6] + x * TERMS[at + 7]));
  const quotient = above / below;
  return TERMS[at] + x * TERMS[at + 1] + quotient;
};

const fitFromTable = (isCentral: boolean, x: number): number => {
  const at = isCentral ? 0 : 20;
  const x2 = x * x;
  const above =
    (((TERMS[at + 10] * x2 + (TERMS[at + 8] + x * TERMS[at + 9])) * x2 +
      (TERMS[at + 6] + x * TERMS[at + 7])) *
      x2 +
      (TERMS[at + 4] + x * TERMS[at + 5])) *
      x2 +
    (TERMS[at + 2] + x * TERMS[at + 3]);
  const below =
    ((((TERMS[at + 18] + x * TERMS[at + 19]) * x2 + (TERMS[at + 16] + x * TERMS[at + 17])) * x2 +
      (TERMS[at + 14] + x * TERMS[at + 15])) *
      x2 +
      (TERMS[at + 12] + x * TERMS[at + 13])) *
      x2 +
    (1 + x * TERMS[at + 11]);
  const quotient = above / below;
  return TERMS[at] + x * TERMS[at + 1] + quotient;
};

const fitByChoicesInFloats = (isCentral: boolean, x: number): number => {
  const above =
    (isCentral ? TERMS[2] : TERMS[10]) +
    x * ((isCentral ? TERMS[3] : TERMS[11]) + x * (isCentral ? TERMS[4] : TERMS[12]));
  const below =
    1 +
    x *
      ((isCentral ? TERMS[5] : TERMS[13]) +
        x * ((isCentral ? TERMS[6] : TERMS[14]) + x * (isCentral ? TERMS[7] : TERMS[15])));
  const quotient = above / below;
  return (isCentral ? TERMS[0] : TERMS[8]) + x * (isCentral ? TERMS[1] : TERMS[9]) + quotient;
};

const fitByChoices = (isCentral: boolean, x: number): number => {
  const x2 = x * x;
  const above =
    ((((isCentral ? TERMS[10] : TERMS[30]) * x2 +
      ((isCentral ? TERMS[8] : TERMS[28]) + x * (isCentral ? TERMS[9] : TERMS[29]))) *
      x2 +
      ((isCentral ? TERMS[6] : TERMS[26]) + x * (isCentral ? TERMS[7] : TERMS[27]))) *
      x2 +
      ((isCentral ? TERMS[4] : TERMS[24]) + x * (isCentral ? TERMS[5] : TERMS[25]))) *
      x2 +
    ((isCentral ? TERMS[2] : TERMS[22]) + x * (isCentral ? TERMS[3] : TERMS[23]));
  const below =
    (((((isCentral ? TERMS[18] : TERMS[38]) + x * (isCentral ? TERMS[19] : TERMS[39])) * x2 +
      ((isCentral ? TERMS[16] : TERMS[36]) + x * (isCentral ? TERMS[17] : TERMS[37]))) *
      x2 +
      ((isCentral ? TERMS[14] : TERMS[34]) + x * (isCentral ? TERMS[15] : TERMS[35]))) *
      x2 +
      ((isCentral ? TERMS[12] : TERMS[32]) + x * (isCentral ? TERMS[13] : TERMS[33]))) *
      x2 +
    (1 + x * (isCentral ? TERMS[11] : TERMS[31]));
  const quotient = above / below;
  return (isCentral ? TERMS[0] : TERMS[20]) + x * (isCentral ? TERMS[1] : TERMS[21]) + quotient;
};

/**
 * For the z with Φ(z) = p: z / (p − ½) at x = p (1 − p) if p is central, and otherwise |z| at
 * x = √−log(2 min(p, 1 − p)). The two fits have one form, whose steps lanes and small cores need once.
 */
export const inverseRatio = (isCentral: boolean, x: number): number =>
  isAlone() || !hasVectors()
    ? (IS_SINGLE ? fitFromTableInFloats : fitFromTable)(isCentral, x)
    : (IS_SINGLE ? fitByChoicesInFloats : fitByChoices)(isCentral, x);
