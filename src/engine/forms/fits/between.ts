/**
 * The derivatives of an interval's log-probability under three standard distributions. None is a
 * difference of two tails, so they hold however narrow the interval, and however far out.
 */
import { type PairTerms, termsAtEnd } from '../../fitting/interval-fit.js';
import { exp, expm1 } from '../../math/elementary.js';
import { CANCELLING_SHARE, EXP_OVERFLOWS, NEGLIGIBLE_SHARE } from '../../math/format.js';
import { normalSurvivalTerms } from './normal-survival.js';

const plus = (first: PairTerms, second: PairTerms): PairTerms => [
  first[0] + second[0],
  first[1] + second[1],
  first[2] + second[2],
  first[3] + second[3],
  first[4] + second[4],
];

/** The terms of an interval of −Z, or with a side of 1 the same terms. */
const mirrored = ([byA, byB, byAA, byAB, byBB]: PairTerms, side: number): PairTerms => [
  side * byA,
  byB,
  byAA,
  side * byAB,
  byBB,
];

/** 1 − exp(−t), and the two derivatives of its logarithm as t is stretched. */
function saturation(t: number): readonly [share: number, slope: number, curvature: number] {
  const bounded = t > EXP_OVERFLOWS ? EXP_OVERFLOWS : t;
  const growth = expm1(bounded);
  const slope = t < NEGLIGIBLE_SHARE ? 1 : bounded / growth;
  return [1 / (1 + 1 / growth), slope, -slope * (bounded + slope)];
}

/** For minima: P = exp(−H)(1 − exp(−h)), where H = exp(lower) and h = exp(upper)(1 − exp(−width)). */
export function minimaBetween(lower: number, upper: number): PairTerms {
  const [share, byWidth, byWidthTwice] = saturation(upper - lower);
  const before = exp(lower);
  const [, slope, bend] = saturation(exp(upper) * share);
  const [byA, byB, byAA, byAB, byBB] = plus(
    termsAtEnd(lower, -before, -before),
    termsAtEnd(upper + byWidth, slope, slope + bend),
  );
  return [byA, byB, byAA, byAB, byBB + slope * byWidthTwice];
}

export const maximaBetween = (lower: number, upper: number): PairTerms =>
  mirrored(minimaBetween(-upper, -lower), -1);

/** The terms of the logistic log-cdf at z. */
function logisticBelow(z: number): PairTerms {
  const odds = exp(-Math.abs(z));
  const larger = 1 / (1 + odds);
  return termsAtEnd(z, z < 0 ? larger : odds * larger, -odds * larger * larger);
}

/** P = F(upper) F(−lower)(1 − exp(−width)). */
export function logisticBetween(lower: number, upper: number): PairTerms {
  const [, byWidth, byWidthTwice] = saturation(upper - lower);
  const [byA, byB, byAA, byAB, byBB] = plus(
    logisticBelow(upper),
    mirrored(logisticBelow(-lower), -1),
  );
  return [byA, byB + byWidth, byAA, byAB, byBB + byWidthTwice];
}

/**
 * Around the middle m, with t the square of half the width and s = m² t, log P is
 * log width − m²/2 + (s − t)/6 + t²/90 − s t/45 − s²/180, up to a constant and the cubes of s and t.
 */
function narrowNormal(m: number, half: number): PairTerms {
  const t = half * half;
  const s = m * m * t;
  return [
    m * (1 - t * (1 / 3 - (2 / 45) * t - (1 / 45) * s)),
    1 - m * m + (2 / 3) * s - t * (1 / 3 - (2 / 45) * t) - (2 / 45) * s * (3 * t + s),
    t * (1 / 3 - (2 / 45) * t - (1 / 15) * s) - 1,
    m * (1 - t * (1 - (2 / 9) * t - (7 / 45) * s)),
    2 * s - 1 - m * m - t * (1 / 3 - (2 / 15) * t) - s * ((2 / 3) * t + (14 / 45) * s),
  ];
}

/** P = S(lower)(1 − exp(−fall)), where fall = log S(lower) − log S(upper). */
function wideNormal(lower: number, upper: number): PairTerms {
  const [logNear, nearSlope, nearCurvature] = normalSurvivalTerms(lower);
  const [logFar, farSlope, farCurvature] = normalSurvivalTerms(upper);
  // Far out the logarithms cancel, but the rising hazard at the two ends hems the fall in.
  const [least, greatest] = [nearSlope * (lower - upper), farSlope * (lower - upper)];
  const difference = logNear - logFar;
  const odds =
    1 / expm1(difference < least ? least : difference > greatest ? greatest : difference);
  const near = termsAtEnd(lower, nearSlope, nearCurvature);
  const [byA, byB, byAA, byAB, byBB] = plus(near, termsAtEnd(upper, -farSlope, -farCurvature));
  const [pullA, pullB] = [odds * byA, odds * byB];
  return plus(near, [
    pullA,
    pullB,
    odds * byAA - pullA * (byA + pullA),
    odds * byAB - pullA * (byB + pullB),
    odds * byBB - pullB * (byB + pullB),
  ]);
}

export function normalBetween(lower: number, upper: number): PairTerms {
  const [middle, half] = [(lower + upper) / 2, (upper - lower) / 2];
  const isNarrow = half * (1 + Math.abs(middle)) < CANCELLING_SHARE;
  const isLow = middle < 0;
  if (isNarrow) return narrowNormal(middle, half);
  return mirrored(wideNormal(isLow ? -upper : lower, isLow ? -lower : upper), isLow ? -1 : 1);
}
