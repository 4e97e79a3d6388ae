/** Nelder and Mead's search, for a maximum at a kink or an edge, where derivatives are no guide. */
import type { Vector } from './optimise-linear.js';

const FIRST_WIDTH = 0.1;
const MOST_SIMPLEXES = 12;

export interface Peak {
  readonly point: Vector;
  readonly value: number;
  /** False if the evaluations ran out first. */
  readonly isSettled: boolean;
}

/** Moves one simplex uphill until its values agree within `tolerance`. */
function settle(
  valueAt: (point: Vector) => number,
  start: Vector,
  widths: Vector,
  tolerance: number,
  mostSteps: number,
): Peak {
  const order = start.length;
  const corners = new Float64Array((order + 1) * order);
  const values = new Float64Array(order + 1);
  const cornerAt = (i: number): Vector => start.map((_, k) => corners[i * order + k]);
  function place(i: number, point: Vector, value: number): void {
    for (let k = 0; k < order; k++) corners[i * order + k] = point[k];
    values[i] = value;
  }
  function centreWithout(left: number, k: number): number {
    let sum = 0;
    for (let i = 0; i <= order; i++) sum += i === left ? 0 : corners[i * order + k];
    return sum / order;
  }

  for (let i = 0; i <= order; i++) {
    const point = start.map((x, k) => (k === i ? x + widths[k] : x));
    place(i, point, valueAt(point));
  }
  let best = order;
  for (let step = 0; step < mostSteps; step++) {
    let worst = 0;
    for (let i = 0; i <= order; i++) {
      if (values[i] > values[best]) best = i;
      if (values[i] < values[worst]) worst = i;
    }
    if (!(values[best] - values[worst] > tolerance)) {
      return { point: cornerAt(best), value: values[best], isSettled: true };
    }
    // The worst corner goes through the centre of the others: as far again, twice as far, or halfway.
    const [moved, centre] = [cornerAt(worst), start.map((_, k) => centreWithout(worst, k))];
    const along = (reach: number): Vector => centre.map((x, k) => x + reach * (x - moved[k]));
    const mirrored = valueAt(along(1));
    let beaten = 0;
    for (let i = 0; i <= order; i++) beaten += i !== worst && mirrored > values[i] ? 1 : 0;
    const reach = beaten === order ? 2 : beaten > 0 ? 1 : mirrored > values[worst] ? 0.5 : -0.5;
    const other = reach === 1 ? mirrored : valueAt(along(reach));
    if (other > Math.max(mirrored, values[worst])) {
      place(worst, along(reach), other);
    } else if (beaten > 0) {
      place(worst, along(1), mirrored);
    } else {
      const top = cornerAt(best);
      for (let i = 0; i <= order; i++) {
        const point = cornerAt(i).map((x, k) => (x + top[k]) / 2);
        if (i !== best) place(i, point, valueAt(point));
      }
    }
  }
  return { point: cornerAt(best), value: values[best], isSettled: false };
}

/**
 * The maximum near `start`, in the free coordinates. A simplex can flatten and stop short, so fresh
 * ones follow until one gains nothing. `valueAt` must give −Infinity, not NaN, outside its domain.
 */
export function climbSimplex(
  valueAt: (point: Vector) => number,
  start: Vector,
  isFree: readonly boolean[],
  tolerance: number,
  mostSteps: number,
): Peak {
  let point: Vector = start.map((x) => x);
  let value = -Infinity;
  for (let round = 0; round < MOST_SIMPLEXES; round++) {
    const widths = isFree.map((free) => (!free ? 0 : round % 2 === 0 ? FIRST_WIDTH : -FIRST_WIDTH));
    const peak = settle(valueAt, point, widths, tolerance, mostSteps);
    if (!peak.isSettled || !(peak.value - value > 4 * tolerance)) return peak;
    [point, value] = [peak.point, peak.value];
  }
  return { point, value, isSettled: false };
}
