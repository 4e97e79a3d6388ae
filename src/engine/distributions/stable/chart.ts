/**
 * The stable likelihood in coordinates with no edges: alpha = 2·exp(−a²), beta = sin b, the
 * logarithm of the scale, and the location. A maximum at alpha = 2 or beta = ±1 is then smooth.
 */
import type { Covariance } from '../../fitting/fitting.js';
import { covarianceFromHessian } from '../../fitting/information.js';
import type { Sample } from '../../fitting/sample.js';
import { clamp } from '../../forms/segment.js';
import { standardising } from '../../forms/standardising.js';
import { asin, cos, exp, log, sin } from '../../math/elementary.js';
import { logGamma } from '../../math/log-gamma.js';
import type { Expansion } from '../../solve/optimise.js';
import type { Vector } from '../../solve/optimise-linear.js';
import { tangentOf } from './angles.js';
import { logDensityAt, standardOf } from './standard.js';
import { sumLogDensity, type Sums } from './sums.js';

export type StableParameters = readonly [alpha: number, beta: number, gam: number, delta: number];

/** Below this alpha the density has a narrow peak at z = 0, which the location must follow. */
export const PEAKED_ALPHA = 0.6;
const STEP = 3e-4;
const LEAST_STEP = 1e-5;

/** The coordinates are zero at `origin`. */
export interface Chart {
  readonly origin: StableParameters;
  readonly isFree: readonly [boolean, boolean, boolean, boolean];
  /** Whether the location is that of z = 0 in place of delta. */
  readonly isPeaked: boolean;
  readonly a: number;
  readonly b: number;
  readonly location: number;
  /** The width of the density's peak. */
  readonly core: number;
}

export function chartAt(origin: StableParameters, isFree: Chart['isFree']): Chart {
  const [alpha, beta, gam, delta] = origin;
  const isPeaked = alpha < PEAKED_ALPHA && isFree[3];
  return {
    origin,
    isFree,
    isPeaked,
    a: Math.sqrt(0 - log(alpha / 2)),
    b: asin(beta),
    location: isPeaked ? delta - gam * (beta * tangentOf(alpha)) : delta,
    core: isPeaked ? exp((logGamma(1 / alpha) - logGamma(3 / alpha)) / 2) : 1,
  };
}

export function alphaAt({ origin, a }: Chart, move: number): number {
  return move === 0 ? origin[0] : 2 * exp(-(a + move) * (a + move));
}

function betaAt({ origin, b }: Chart, move: number): number {
  return move === 0 ? origin[1] : sin(b + move);
}

export function parametersAt(chart: Chart, point: Vector): StableParameters {
  const alpha = alphaAt(chart, point[0]);
  const beta = betaAt(chart, point[1]);
  const gam = chart.origin[2] * exp(point[2]);
  const location = chart.location + chart.origin[2] * point[3];
  return [alpha, beta, gam, chart.isPeaked ? location + gam * (beta * tangentOf(alpha)) : location];
}

function sumsAt(chart: Chart, sample: Sample, point: Vector, moveA: number, moveB: number): Sums {
  const standard = standardOf(alphaAt(chart, point[0] + moveA), betaAt(chart, point[1] + moveB));
  const shift = chart.isPeaked ? standard.right.skew : 0;
  const standardise = standardising([chart.location, chart.origin[2]]);
  const shrink = exp(-point[2]);
  const offset = point[3];
  return sumLogDensity(
    sample,
    (x) => (standardise(x) - offset) * shrink,
    (u) => logDensityAt(standard, u - shift, log(Math.abs(u - shift))),
    chart.core,
  );
}

/** The moves in a and b, in steps, at which the differences are taken. The centre comes first. */
const MOVES_A = [0, 1, -1, 0, 0, 1, -1];
const MOVES_B = [0, 0, 0, 1, -1, 1, -1];

/**
 * The log-likelihood of the data in units of the origin's scale. Its derivatives in the scale and
 * the location are those of the interpolants; those in the two shapes are central differences.
 */
export function expandAt(chart: Chart, sample: Sample, point: Vector, floor: number): Expansion {
  const { isFree } = chart;
  const { count } = sample;
  // Next to alpha = 2 the likelihood varies on the scale of a itself.
  const stepA = clamp(Math.abs(chart.a + point[0]) / 100, LEAST_STEP, STEP);
  const shrink = exp(-point[2]);
  const values = new Float64Array(MOVES_A.length);
  const byScale = new Float64Array(MOVES_A.length);
  const byPlace = new Float64Array(MOVES_A.length);
  let [scaleScale, scalePlace, placePlace] = [0, 0, 0];
  for (let k = 0; k < MOVES_A.length && (k === 0 || values[0] >= floor); k++) {
    if ((MOVES_A[k] !== 0 && !isFree[0]) || (MOVES_B[k] !== 0 && !isFree[1])) continue;
    const sums = sumsAt(chart, sample, point, MOVES_A[k] * stepA, MOVES_B[k] * STEP);
    values[k] = sums.value - count * point[2];
    byScale[k] = -sums.slopeU - count;
    byPlace[k] = -sums.slope * shrink;
    if (k > 0) continue;
    scaleScale = sums.bendUU + sums.slopeU;
    scalePlace = (sums.bendU + sums.slope) * shrink;
    placePlace = sums.bend * shrink * shrink;
  }
  const alongA = (f: Float64Array): number => (f[1] - f[2]) / (2 * stepA);
  const alongB = (f: Float64Array): number => (f[3] - f[4]) / (2 * STEP);
  const bend = (k: number): number => values[k] - values[0] + (values[k + 1] - values[0]);
  const gradient = [alongA(values), alongB(values), byScale[0], byPlace[0]];
  const hessian = [
    [bend(1) / (stepA * stepA), 0, 0, 0],
    [(bend(5) - bend(1) - bend(3)) / (2 * stepA * STEP), bend(3) / (STEP * STEP), 0, 0],
    [alongA(byScale), alongB(byScale), scaleScale, 0],
    [alongA(byPlace), alongB(byPlace), scalePlace, placePlace],
  ];
  return {
    value: values[0],
    gradient: gradient.map((slope, i) => (isFree[i] ? slope : 0)),
    hessian: hessian.map((row, i) =>
      row.map((entry, j) => (isFree[i] && isFree[j] ? entry : i === j ? -count : 0)),
    ),
  };
}

export function stableLogLikelihood(sample: Sample, parameters: StableParameters): number {
  const chart = chartAt(parameters, [true, true, true, true]);
  return sumsAt(chart, sample, [0, 0, 0, 0], 0, 0).value - sample.count * log(parameters[2]);
}

/**
 * The inverse of the observed information. A shape on its limit has none, nor has beta at
 * alpha = 2: their entries are NaN, and the rest are as if they were held.
 */
export function stableCovariance(sample: Sample, estimate: StableParameters): Covariance {
  const [alpha, beta, gam] = estimate;
  const chart = chartAt(estimate, [alpha < 2, alpha < 2 && Math.abs(beta) < 1, true, true]);
  const { isFree } = chart;
  const { hessian } = expandAt(chart, sample, [0, 0, 0, 0], -Infinity);
  const rates = [isFree[0] ? -2 * chart.a * alpha : 0, isFree[1] ? cos(chart.b) : 0, gam, gam];
  const inChart = covarianceFromHessian(hessian, rates);
  // How delta moves with each parameter of a peaked chart.
  const tangent = tangentOf(alpha);
  const byAlpha = gam * beta * (Math.PI / 2) * (1 + tangent * tangent);
  const toDelta = (row: Vector): number =>
    chart.isPeaked
      ? byAlpha * row[0] + gam * tangent * row[1] + beta * tangent * row[2] + row[3]
      : row[3];
  const withDelta = inChart.map((row) => toDelta(row));
  return inChart.map((row, i) =>
    row.map((entry, j) => {
      if (!(isFree[i] && isFree[j])) return NaN;
      if (i < 3 && j < 3) return entry;
      return i === j ? toDelta(withDelta) : withDelta[Math.min(i, j)];
    }),
  );
}
