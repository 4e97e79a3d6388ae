import { IS_SINGLE } from '../intrinsics.js';
import {
  KEPT_GROWTH,
  LEAST_OWN_CURVATURE,
  LONGEST_DIFFERENCE,
  NOISE_GAIN,
  TARGET_BEND,
} from '../math/format.js';
import { centralDifferences, type Differences } from './central-differences.js';
import { factorise, type Vector } from './optimise-linear.js';
import { type Expansion, roundingOf } from './optimise.js';

type Stride = readonly [axis: number, steps: number];

const FIRST_STEP = 1.7 * Math.sqrt(TARGET_BEND);
/** Over a longer step, the turn of a ridge can undo its slope and fake a maximum. Floats need such steps. */
const LONG_STEP = 1e-3;
const STEP_TRIALS = 12;
const AXIS_TRIALS = 4;
/** The share of a bend that may come from the fourth derivative, and the least bend, over its noise. */
const GREATEST_EXCESS = 0.02;
const LEAST_CLEARANCE = 10;

/** The long steps of floats must also be short beside any sharp turn, as next to the end of a support. */
function wantedBend({ bend, excess }: Differences, size: number, noise: number): number {
  if (!IS_SINGLE || !(Math.abs(excess) > noise)) return TARGET_BEND * size;
  const smooth = GREATEST_EXCESS * Math.abs(bend * (bend / excess));
  return Math.min(TARGET_BEND * size, Math.max(smooth, LEAST_CLEARANCE * noise));
}

/**
 * How much of a bend its two steps leave in doubt. Coarse rounding shows as an excess that undoes
 * the bend. A ridge that curves adds one of the same sign, which the extrapolation mostly removes.
 */
function disagreement({ bend, excess }: Differences): number {
  return Math.abs(excess) * (bend * excess < 0 ? 1.5 : 0.25);
}

/**
 * Lends `use` the `expand` of an objective, from its value alone, by central differences. Their steps
 * follow the curvature, and their axes turn to lie along any narrow ridge, whose slight curvature
 * would otherwise be lost between large ones. A coordinate that is not free gets a slope of zero
 * and a curvature of −size, so that Newton's method leaves it where it is. `cancelled` is the size
 * of any terms that the value is a small difference of, and whose rounding it has.
 */
export function byDifferences<T>(
  valueAt: (point: Vector) => number,
  size: number,
  cancelled: number,
  isFree: readonly boolean[],
  use: (expand: (point: Vector, floor: number) => Expansion) => T,
): T {
  const order = isFree.length;
  const steps = new Float64Array(order).fill(FIRST_STEP);
  // Row i is axis i: coordinate i plus multiples of the earlier ones. All derivatives are along axes.
  const axes = new Float64Array(order * order);
  const slopes = new Float64Array(order);
  const curvatures = new Float64Array(order * order);
  const factor = new Float64Array(order * order);
  for (let i = 0; i < order; i++) axes[i * order + i] = 1;

  /** The differences at the point, over `own` steps along axis i plus `other` steps along axis j. */
  function probe(point: Vector, value: number, [i, own]: Stride, [j, other]: Stride): Differences {
    const move = (k: number): number =>
      own * steps[i] * axes[i * order + k] + other * steps[j] * axes[j * order + k];
    const along = (reach: number): number => valueAt(point.map((x, k) => x + reach * move(k)));
    const isLong = IS_SINGLE || steps[i] > LONG_STEP || steps[j] > LONG_STEP;
    return centralDifferences(along, value, isLong);
  }

  function differenceAlong(point: Vector, value: number, i: number): void {
    let longest = LONGEST_DIFFERENCE;
    for (let trial = 1; trial <= STEP_TRIALS; trial++) {
      const step = steps[i];
      const found = probe(point, value, [i, 1], [i, 0]);
      const { rise, bend } = found;
      // A bend that rounding could have made must not pass for a maximum.
      const noise = NOISE_GAIN * roundingOf(value, size + cancelled);
      slopes[i] = rise / (2 * step);
      const doubt = IS_SINGLE ? Math.max(noise, disagreement(found)) : noise;
      curvatures[i * order + i] = (Math.abs(bend) < doubt ? doubt : bend) / step / step;
      const ratio = Number.isFinite(bend)
        ? Math.sqrt(wantedBend(found, size, noise) / Math.abs(bend))
        : 0;
      const wanted = step * Math.max(ratio, 1 / 32);
      const better = longest < wanted ? longest : wanted;
      if (trial === STEP_TRIALS || (better > step / 2 && better < step * KEPT_GROWTH)) return;
      // A shorter step hides the turn that called for it, and must not grow back.
      if (IS_SINGLE && better < step) longest = Math.max(better, step / 4);
      steps[i] = better;
    }
  }

  /** The bend over a step along each of two axes, the second forward or back. */
  function bendAcross(point: Vector, value: number, i: number, [j, sign]: Stride): number {
    const whole = probe(point, value, [i, 1], [j, sign]);
    // Two long steps together can come nearer to the end of a support than either alone.
    const isRough =
      IS_SINGLE && !(Math.abs(whole.excess) < 2 * GREATEST_EXCESS * Math.abs(whole.bend));
    return isRough ? 4 * probe(point, value, [i, 0.5], [j, sign / 2]).bend : whole.bend;
  }

  function differenceAcross(point: Vector, value: number, i: number, j: number): void {
    const bend = bendAcross(point, value, i, [j, 1]);
    // In floats the other diagonal is taken too, since the axes' own errors would count in full.
    const alone = IS_SINGLE
      ? (bend + bendAcross(point, value, i, [j, -1])) / 2
      : curvatures[i * order + i] * steps[i] * steps[i] +
        curvatures[j * order + j] * steps[j] * steps[j];
    const across = (bend - alone) / (2 * steps[i] * steps[j]);
    curvatures[i * order + j] = across;
    curvatures[j * order + i] = across;
  }

  /** Makes the axes conjugate if they lean on each other, and says whether it did. */
  function turnAxes(): boolean {
    factor.fill(0);
    // A failure leaves the rows up to the failing one, which are the ones that need turning.
    factorise(factor, order, (i, j) => -curvatures[i * order + j]);
    let isLeaning = false;
    for (let i = 0; i < order; i++) {
      let borrowed = 0;
      for (let j = 0; j < i; j++) {
        borrowed += factor[i * order + j] * factor[i * order + j] * factor[j * order + j];
      }
      if (!Number.isFinite(borrowed)) return false;
      isLeaning ||= borrowed > (1 - LEAST_OWN_CURVATURE) * Math.abs(curvatures[i * order + i]);
    }
    for (let i = 0; i < order && isLeaning; i++) {
      for (let j = 0; j < i; j++) {
        for (let k = 0; k <= j; k++) {
          axes[i * order + k] -= factor[i * order + j] * axes[j * order + k];
        }
      }
    }
    return isLeaning;
  }

  /** Rewrites `order` derivatives along the axes, `stride` apart, as those along the coordinates. */
  function toCoordinates(derivatives: Float64Array, first: number, stride: number): void {
    for (let i = 0; i < order; i++) {
      for (let k = 0; k < i; k++) {
        derivatives[first + i * stride] -= axes[i * order + k] * derivatives[first + k * stride];
      }
    }
  }

  function differentiate(point: Vector, value: number): void {
    for (let trial = 1; trial <= AXIS_TRIALS; trial++) {
      slopes.fill(0);
      curvatures.fill(0);
      for (let i = 0; i < order; i++) {
        if (isFree[i]) differenceAlong(point, value, i);
        else curvatures[i * order + i] = -size;
        for (let j = 0; j < i; j++)
          if (isFree[i] && isFree[j]) differenceAcross(point, value, i, j);
      }
      if (trial === AXIS_TRIALS || !turnAxes()) break;
    }
    toCoordinates(slopes, 0, 1);
    for (let i = 0; i < order; i++) toCoordinates(curvatures, i * order, 1);
    for (let j = 0; j < order; j++) toCoordinates(curvatures, j, order);
  }

  // Taking numbers, it is compiled once for all its callers.
  function expand(floor: number, ...point: Vector): Expansion {
    const value = valueAt(point);
    if (value >= floor) differentiate(point, value);
    return {
      value,
      gradient: point.map((_, i) => slopes[i]),
      hessian: point.map((_, i) => point.map((_, j) => curvatures[i * order + j])),
    };
  }
  return use((point, floor) => expand(floor, ...point));
}
