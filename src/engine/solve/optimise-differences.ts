import type { Vector } from './optimise-linear.js';
import type { Expansion } from './optimise.js';

/** The second difference, per observation, that balances rounding against truncation. */
const TARGET_BEND = 1e-7;
const FIRST_STEP = 3e-4;
const LONGEST_STEP = 1e-2;
const STEP_TRIALS = 12;

/**
 * Makes the `expand` of an objective from its value alone, by central differences whose steps
 * follow the curvature. A coordinate that is not free gets a slope of zero and a curvature of
 * −size, so that Newton's method leaves it where it is.
 */
export function byDifferences(
  valueAt: (point: Vector) => number,
  size: number,
  isFree: readonly boolean[],
): (point: Vector, floor: number) => Expansion {
  const order = isFree.length;
  const steps = new Float64Array(order).fill(FIRST_STEP);
  const slopes = new Float64Array(order);
  const bends = new Float64Array(order * order);
  const target = TARGET_BEND * size;

  function differenceAlong(point: Vector, value: number, i: number): void {
    for (let trial = 1; trial <= STEP_TRIALS; trial++) {
      const step = steps[i];
      const above = valueAt(point.map((x, k) => (k === i ? x + step : x)));
      const below = valueAt(point.map((x, k) => (k === i ? x - step : x)));
      const bend = above - value + (below - value);
      slopes[i] = (above - below) / (2 * step);
      bends[i * order + i] = bend;
      const ratio = Number.isFinite(bend) ? Math.sqrt(target / Math.abs(bend)) : 0;
      const better = Math.min(LONGEST_STEP, step * Math.max(ratio, 1 / 32));
      if (trial === STEP_TRIALS || (better > step / 4 && better < step * 4)) return;
      steps[i] = better;
    }
  }

  function differenceAcross(point: Vector, value: number, i: number, j: number): void {
    const above = valueAt(point.map((x, k) => (k === i || k === j ? x + steps[k] : x)));
    const below = valueAt(point.map((x, k) => (k === i || k === j ? x - steps[k] : x)));
    const alone = bends[i * order + i] + bends[j * order + j];
    bends[i * order + j] = (above - value + (below - value) - alone) / 2;
    bends[j * order + i] = bends[i * order + j];
  }

  return (point, floor) => {
    const value = valueAt(point);
    for (let i = 0; i < order && value >= floor; i++) {
      if (!isFree[i]) {
        bends[i * order + i] = -size * steps[i] * steps[i];
        continue;
      }
      differenceAlong(point, value, i);
      for (let j = 0; j < i; j++) if (isFree[j]) differenceAcross(point, value, i, j);
    }
    return {
      value,
      gradient: point.map((_, i) => slopes[i]),
      hessian: point.map((_, i) => point.map((_, j) => bends[i * order + j] / steps[i] / steps[j])),
    };
  };
}
