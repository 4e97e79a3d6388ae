/**
 * Maximum likelihood for Beta, from sufficient statistics. The coordinates are log(a + b) and
 * log(a / b), which stay independent however narrow the data.
 */
import { StatcoderError } from '../../errors.js';
import type { Evaluator } from '../../family.js';
import { failForNoSpread, representable, requireMaximum } from '../../fitting/checks.js';
import type { Covariance, SolverOptions } from '../../fitting/fitting.js';
import { covarianceOfLogs } from '../../fitting/log-covariance.js';
import { sumLogs } from '../../fitting/log-sums.js';
import type { Sample } from '../../fitting/sample.js';
import { sumTerms } from '../../fitting/sums.js';
import { logShortfall } from '../../forms/fits/log-shortfall.js';
import { exp, expm1, log } from '../../math/elementary.js';
import {
  BETA_LEAST_EXPONENT,
  BETA_LEAST_VALUE,
  EPSILON,
  LEAST_GAIN,
  LEAST_PLAIN_DIFFERENCE,
  NUMBER_NAME,
  ROOT_TINY,
} from '../../math/format.js';
import { betaDeviance, betaGap, type BetaShape, betaShape } from '../../math/incomplete-beta.js';
import { digammaExcess, trigammaExcess } from '../../math/log-gamma.js';
import { devianceByGap } from '../../math/saddle.js';
import { type Expansion, maximise } from '../../solve/optimise.js';

type Shapes = readonly [a: number, b: number];

/**
 * A value below LEAST_X is only known to be so, and likewise one within LEAST_Y of 1. There a tail
 * is the density times the distance over the shape, so such a row only adds −log shape.
 */
const LEAST_X = BETA_LEAST_VALUE;
const LEAST_Y = EPSILON / 2;

/** That form of the tail is out by about the distance times the other shape. */
const POWER_LAW_REACH = 1e-4;

/** What the likelihood keeps of the distances to one end of the support. */
interface End {
  readonly mean: number;
  /** The logarithm of the mean less the mean logarithm. */
  readonly shortfall: number;
  /** The share of rows at the end itself. */
  readonly atEnd: number;
}

const fromZero = (x: number): number => (x < LEAST_X ? LEAST_X : x === 1 ? 1 - LEAST_Y : x);
const fromOne = (x: number): number => (x === 1 ? LEAST_Y : 1 - x);

function summarise(sample: Sample): readonly [zero: End, one: End] {
  const { count } = sample;
  const [sumX, sumY, ones] = sumTerms(sample, (x) => [fromZero(x), fromOne(x), x === 1 ? 1 : 0]);
  const meanX = sumX / count;
  const meanY = sumY / count;
  // Differences of logarithms spare taking two for each row, unless they cancel or a value is at an end.
  let [plainX, plainY] = [0, 0];
  for (let end = 0; end < 2 && sample.min > ROOT_TINY && ones === 0; end++) {
    const logs = sumLogs(sample, (x) => Math.abs(end - x));
    const plain = log(end === 0 ? meanX : meanY) - logs / count;
    if (end === 0) plainX = plain;
    else plainY = plain;
  }
  const isPlain = plainX > LEAST_PLAIN_DIFFERENCE && plainY > LEAST_PLAIN_DIFFERENCE;
  const [shortX, shortY, zeros] = isPlain
    ? [plainX, plainY, 0]
    : sumTerms(sample, (x) => {
        const gap = meanX < meanY ? fromZero(x) - meanX : meanY - fromOne(x);
        return [
          logShortfall(fromZero(x), meanX, gap),
          logShortfall(fromOne(x), meanY, -gap),
          x < LEAST_X ? 1 : 0,
        ];
      }).map((sum) => sum / count);
  return [
    { mean: meanX, shortfall: shortX, atEnd: zeros },
    { mean: meanY, shortfall: shortY, atEnd: ones / count },
  ];
}

/** The two coordinates' scores per row, and the deviance, for rows with the given statistics. */
function scoresWith(shape: BetaShape): (zero: End, one: End) => readonly [number, number, number] {
  const { a, b, p, q } = shape;
  const excess = digammaExcess(a + b);
  const baseA = digammaExcess(a) - p * excess;
  const baseB = digammaExcess(b) - q * excess;
  return (zero, one) => {
    const gap = betaGap(shape, zero.mean, one.mean);
    const depthA = devianceByGap(a, gap, zero.mean, p) + a * zero.shortfall;
    const depthB = devianceByGap(b, -gap, one.mean, q) + b * one.shortfall;
    const byA = baseA - depthA - zero.atEnd;
    const byB = baseB - depthB - one.atEnd;
    return [byA + byB, gap + q * byA - p * byB, depthA + depthB];
  };
}

/** The mean log-likelihood. Its Hessian leaves out the terms that vanish at the maximum. */
function expand(zero: End, one: End, [a, b]: Shapes): Expansion {
  const shape = betaShape(a, b);
  const { p, q } = shape;
  const [byTotal, byOdds, depth] = scoresWith(shape)(zero, one);
  const bendA = zero.atEnd - trigammaExcess(a);
  const bendB = one.atEnd - trigammaExcess(b);
  const across = q * bendA - p * bendB;
  return {
    value: log(shape.peak) - depth - zero.atEnd * log(a) - one.atEnd * log(b),
    gradient: [byTotal, byOdds],
    hessian: [
      [bendA + bendB + trigammaExcess(a + b), across],
      [across, q * q * bendA + p * p * bendB - a * q],
    ],
  };
}

function failForCrowdedEnd(): never {
  throw new StatcoderError(
    'degenerate-sample',
    `data for Beta are all too close to 0, or to 1, for a ${NUMBER_NAME} to resolve`,
  );
}

export function requireUnitInterval(sample: Sample): void {
  if (sample.min < 0 || sample.max > 1) {
    throw new StatcoderError('outside-support', 'data for Beta must lie between 0 and 1');
  }
}

export function fitBeta(sample: Sample, solver: SolverOptions): Shapes {
  requireUnitInterval(sample);
  if (sample.min === sample.max) failForNoSpread('Beta');
  const [zero, one] = summarise(sample);
  if (zero.atEnd + one.atEnd > 1 - 0.5 / sample.count) {
    throw new StatcoderError(
      'no-estimate',
      `Beta has no finite estimate: every value of data is 0 (or below 2^${BETA_LEAST_EXPONENT}) or 1`,
    );
  }
  // With ψ(a) ≈ log(a − ½), the geometric means give both shapes.
  const slack = -2 * (zero.mean * expm1(-zero.shortfall) + one.mean * expm1(-one.shortfall));
  if (!(slack > 0)) failForCrowdedEnd();
  const a = 0.5 + (zero.mean * exp(-zero.shortfall)) / slack;
  const b = 0.5 + (one.mean * exp(-one.shortfall)) / slack;
  const at = ([u, v]: readonly number[]): Shapes => {
    const growth = exp(u) / (1 + (a / (a + b)) * expm1(v));
    return [a * growth * exp(v), b * growth];
  };
  const { point, outcome } = maximise(
    { size: 1, expand: (trial) => expand(zero, one, at(trial)) },
    [0, 0],
    solver,
  );
  requireMaximum('Beta', outcome);
  const [first, second] = at(point);
  if (
    (zero.atEnd > 0 && second * LEAST_X > POWER_LAW_REACH) ||
    (one.atEnd > 0 && first * LEAST_Y > POWER_LAW_REACH)
  )
    failForCrowdedEnd();
  return [representable('Beta', first), representable('Beta', second)];
}

/** The inverse of the sum of the outer products of the rows' scores. */
export function betaCovariance(sample: Sample, [a, b]: Shapes): Covariance {
  const shape = betaShape(a, b);
  const scoresOf = scoresWith(shape);
  const [uu, uv, vv] = sumTerms(sample, (x) => {
    const [u, v] = scoresOf(
      { mean: fromZero(x), shortfall: 0, atEnd: x < LEAST_X ? 1 : 0 },
      { mean: fromOne(x), shortfall: 0, atEnd: x === 1 ? 1 : 0 },
    );
    return [u * u, u * v, v * v];
  });
  // Scores sum to zero, so those of two distinct values lie on one line.
  const isSingular = uu * vv - uv * uv < 10 * LEAST_GAIN * (uu + sample.count) * vv;
  const hessian = [
    [isSingular ? NaN : -uu, -uv],
    [-uv, -vv],
  ];
  return covarianceOfLogs(hessian, [1, shape.q], [1, -shape.p], [a, b]);
}

/** One row's log-likelihood: the log-density, or at an end the logarithm of the tail there. */
export function betaRowLogLikelihood([a, b]: Shapes): Evaluator {
  const shape = betaShape(a, b);
  const logPeak = log(shape.peak);
  return (x) => {
    const divisor = x < LEAST_X ? a : x === 1 ? b : x * (1 - x);
    return logPeak - betaDeviance(shape, fromZero(x), fromOne(x)) - log(divisor);
  };
}
