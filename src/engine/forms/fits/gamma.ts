/**
 * Maximum likelihood when (x / centre)^power has a gamma distribution of mean 1: power 1 is Gamma
 * and 2 is Nakagami. The shape and the centre are independent in a sample without censoring.
 */
import {
  failForNoSpread,
  representable,
  requireMaximum,
  requirePositive,
  requireSpread,
} from '../../fitting/checks.js';
import type { SolverOptions } from '../../fitting/fitting.js';
import { sumLogs } from '../../fitting/log-sums.js';
import type { Sample } from '../../fitting/sample.js';
import { normaliser, sumTerms } from '../../fitting/sums.js';
import { exp, expm1, log, log1p } from '../../math/elementary.js';
import {
  EPSILON,
  EXP_RANGE,
  LEAST_PLAIN_DIFFERENCE,
  ROOT_TINY,
  SQUARE_IS_LOST,
} from '../../math/format.js';
import { log1pmx } from '../../math/log.js';
import { digammaExcess, gammaPeak, trigammaExcess } from '../../math/log-gamma.js';
import { tailLog, tailRate } from '../../math/tail.js';
import { logOver } from '../../math/wide-range.js';
import { type Expansion, maximise, NO_MAXIMUM } from '../../solve/optimise.js';
import type { Matrix } from '../../solve/optimise-linear.js';
import { variateTail } from '../gamma-variate.js';
import { survivalTerms } from './censored-shape.js';
import { logShortfall } from './log-shortfall.js';
import { normalTerms } from './normal.js';

type Power = 1 | 2;
type Estimate = readonly [shape: number, centre: number];

/** All that the likelihood keeps of the rows that are not censored. */
interface Failures {
  /** The power mean. */
  readonly centre: number;
  /** The mean of r − 1 − log r, where r = (x / centre)^power. */
  readonly shortfall: number;
}

/** The first guess is within 1.5%, or a factor of 2 for a tiny shape, and each step squares that. */
const NEWTON_STEPS = 6;

/** Above this, rounding shape × x moves a tail by more than a normal cube root is out. */
const NEARLY_NORMAL_SHAPE = 1 / Math.sqrt(EPSILON);

/** A parameter that has moved by e to this power is on its way to zero or infinity. */
const FARTHEST_LOG = (6 / 7) * EXP_RANGE;

function summarise(power: Power, sample: Sample, withCensored: boolean): Failures {
  const count = withCensored ? sample.count : sample.failures;
  const shrink = normaliser(sample.max);
  const [total] = sumTerms(sample, (x, isCensored) => {
    const y = isCensored && !withCensored ? 0 : x * shrink;
    return [power === 1 ? y : y * y];
  });
  const mean = (power === 1 ? total / count : Math.sqrt(total / count)) / shrink;
  const centre = mean < sample.min ? sample.min : mean > sample.max ? sample.max : mean;
  // A difference of two logarithms spares taking one for each row.
  if (sample.min * shrink > ROOT_TINY) {
    const logs = sumLogs(sample, (x, isCensored) => (isCensored && !withCensored ? 1 : x * shrink));
    const plain = log(total / count) - (power * logs) / count;
    if (plain > LEAST_PLAIN_DIFFERENCE) return { centre, shortfall: plain };
  }
  const [drift, shortfall] = sumTerms(sample, (x, isCensored) => {
    const y = isCensored && !withCensored ? centre : x;
    const excess = (y - centre) / centre;
    const square = power === 1 ? -0 : excess * excess;
    return [power * excess + square, power * logShortfall(y, centre, y - centre) + square];
  });
  // The centre is rounded, which matters when the values differ only in their last digits.
  const offset = drift / count;
  return { centre, shortfall: shortfall / count + log1pmx(offset) };
}

/** Where there is none, any finite summary serves, as it is counted no times. */
function failuresOf(power: Power, sample: Sample): Failures {
  return summarise(power, sample, sample.hasLeft === true && sample.failures === 0);
}

/**
 * About how many exact values would say as much. Without one, the left-censored rows must lie
 * higher than the others, in their mean logarithm, or the shape falls to zero.
 */
function checkedSize(name: string, sample: Sample): number {
  if (sample.hasLeft !== true) return sample.failures;
  const logRatio = logOver(sample.max);
  const [left, leftLogs, right, rightLogs] = sumTerms(sample, (x, isCensored, isLeft) => {
    const y = logRatio(x);
    return isLeft ? [1, y, 0, 0] : isCensored ? [0, 0, 1, y] : [0, 0, 0, 0];
  });
  if (sample.failures === 0 && leftLogs / left <= rightLogs / right)
    requireMaximum(name, NO_MAXIMUM);
  return sample.failures + Math.min(left, right);
}

/** Solves log a − ψ(a) = shortfall by Newton's method in 1 / a, in which it is almost linear. */
function shapeFor(shortfall: number): number {
  const root = Math.sqrt((shortfall - 3) * (shortfall - 3) + 24 * shortfall);
  let a = (3 - shortfall + root) / (12 * shortfall);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const change = (shortfall * a - digammaExcess(a)) / trigammaExcess(a);
    a /= 1 + change;
    if (Math.abs(change) < SQUARE_IS_LOST) break;
  }
  return a;
}

/** Wilson and Hilferty's log-survival and hazard, at 1 + excess times the mean. A side of −1 is the left. */
function cubeRootSurvival(shape: number, excess: number, side: number): readonly [number, number] {
  const rootExcess = expm1(log1p(excess) / 3);
  const root = Math.sqrt(shape);
  const [value, slope] = normalTerms(side * (3 * root * rootExcess + 1 / (3 * root)), true);
  return [value, -side * slope * root * (1 + rootExcess)];
}

/** The censored rows' part of the log-likelihood, and its derivatives as in `expand`. */
function censoredSums(power: Power, sample: Sample, [a, centre]: Estimate): readonly number[] {
  const logRatio = logOver(centre);
  const ratioAt = (x: number): number => (power === 1 ? x / centre : (x / centre) * (x / centre));
  const excessAt = (x: number): number =>
    ((x - centre) / centre) * (power === 1 ? 1 : x / centre + 1);
  const survivalWith = (shape: number) => {
    const logShape = log(shape);
    const tailAt = variateTail({
      shape,
      at: (x) => shape * ratioAt(x),
      logAt: (x) => logShape + power * logRatio(x),
    });
    return (x: number, isLeft: boolean): readonly [number, number] => {
      const side = isLeft ? -1 : 1;
      if (a > NEARLY_NORMAL_SHAPE) return cubeRootSurvival(shape, excessAt(x), side);
      const tail = tailAt(x);
      return [tailLog(tail, !isLeft), side * tailRate(tail, !isLeft)];
    };
  };
  const termsAt = survivalTerms(a, survivalWith);
  return sumTerms(sample, (x, isCensored, isLeft) => {
    if (!isCensored) return [0, 0, 0, 0, 0, 0];
    const { value, byShape, byShapeTwice, hazard, hazardByShape } = termsAt(
      x,
      sample.hasLeft === true && isLeft,
    );
    const bend = -hazard * (hazard - a * excessAt(x));
    return [
      value,
      byShape,
      power * hazard,
      byShapeTwice,
      power * hazardByShape,
      power * power * bend,
    ];
  });
}

/** The log-likelihood, up to a constant, in the logarithms of the shape and the centre. */
function expand(
  power: Power,
  sample: Sample,
  failures: Failures,
  [a, centre]: Estimate,
): Expansion {
  const gap = (failures.centre - centre) / centre;
  const logRatio = power * (gap > -0.5 ? log1p(gap) : log(failures.centre / centre));
  const excess = expm1(logRatio);
  const miss = excess > -0.5 ? logShortfall(1 + excess, 1, excess) : excess - logRatio;
  const depth = a * (failures.shortfall + miss);
  const n = sample.failures;
  const byShape = n * (digammaExcess(a) - depth);
  const byCentre = n * a * power * excess;
  const [value, u, v, uu, uv, vv] = censoredSums(power, sample, [a, centre]);
  return {
    value: value + n * (log(gammaPeak(a)) - depth),
    gradient: [u + byShape, v + byCentre],
    hessian: [
      [uu + byShape - n * trigammaExcess(a), uv + byCentre],
      [uv + byCentre, vv - n * a * power * power * (1 + excess)],
    ],
  };
}

export function fitGammaPower(
  name: string,
  power: Power,
  sample: Sample,
  solver: SolverOptions,
): Estimate {
  requirePositive(name, sample);
  requireSpread(name, sample);
  const { centre, shortfall } = summarise(power, sample, true);
  if (!(shortfall > 0)) failForNoSpread(name);
  const shape = shapeFor(shortfall);
  if (sample.censoring === undefined || sample.failures === sample.count) return [shape, centre];

  const failures = failuresOf(power, sample);
  const at = ([u, v]: readonly number[]): Estimate => [shape * exp(u), centre * exp(v)];
  const { point, outcome } = maximise(
    {
      size: checkedSize(name, sample),
      expand: (trial) => expand(power, sample, failures, at(trial)),
      escaped: ([u, v]) => Math.abs(u) + Math.abs(v) > FARTHEST_LOG,
    },
    [0, 0],
    solver,
  );
  requireMaximum(name, outcome);
  const [a, mean] = at(point);
  return [a, representable(name, mean)];
}

/** The Hessian at the estimate, in the logarithms of the shape and the centre. */
export function gammaPowerHessian(power: Power, sample: Sample, [a, centre]: Estimate): Matrix {
  if (sample.censoring !== undefined && sample.failures < sample.count) {
    return expand(power, sample, failuresOf(power, sample), [a, centre]).hessian;
  }
  return [
    [-sample.count * trigammaExcess(a), 0],
    [0, -sample.count * a * power * power],
  ];
}
