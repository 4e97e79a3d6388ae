/** Likelihood-ratio bounds on any function of the parameters. Host only. */
import type { Family } from '../family.js';
import { asinh } from '../math/hyperbolic.js';
import { byDifferences } from '../solve/optimise-differences.js';
import type { Vector } from '../solve/optimise-linear.js';
import { maximise } from '../solve/optimise.js';
import { chartAround, logLikelihoodAt } from './chart.js';
import type { Interval } from './fitting.js';
import { isAtPole, isOnEdge } from './general-fit.js';
import { finish } from './kinks.js';
import { type Observations, sizeOf } from './observations.js';

/** The parameters whose log-likelihood is within z² / 2 of the greatest. */
export interface Region {
  readonly family: Family<Vector>;
  readonly data: Observations;
  readonly held: readonly string[];
  readonly z: number;
  readonly greatest: number;
  /** A point well inside, from which a search can move in every direction. */
  readonly centre: Vector;
}

export interface Quantity {
  at(values: Vector): number;
  /** About a standard error. */
  readonly unit: number;
  /** Once it has moved this far within the region, it has no bound. */
  readonly farthest: number;
  /** Whether it can take any value beside a pole of the likelihood, as a shape or a scale can. */
  readonly isFreeAtPole: boolean;
}

/** Where the parameters come to rest. `excess` is how far outside the region, in standard errors. */
interface Rest {
  readonly target: number;
  readonly values: Vector;
  readonly excess: number;
}

const SOLVER = { maxIter: 200, maxFunEvals: 600, tolX: 1e-8, tolFun: 1e-12 };
/** The bounds lie a few standard errors out, however large the sample: steps must not grow with it. */
const GREATEST_SIZE = 100;
/** Well above any upward bend of a profile likelihood, per squared standard error. */
const STIFFNESS = 16;
/** A quantity that lags this far behind the pull has reached its own limit. */
const GREATEST_LAG = 1e7;
/** A log-likelihood this far above the maximum is on the slope of a pole. */
const POLE_RISE = 0.01;
const MOST_STEPS = 80;
const CLOSE_ENOUGH = 1e-7;

/** The parameters near `start` at which the log-likelihood less a penalty is greatest. */
function summit(
  { family, data, held }: Pick<Region, 'family' | 'data' | 'held'>,
  start: Vector,
  penalty: (values: Vector) => number,
): Vector {
  const { rates, parametersAt, ...chart } = chartAround(family, data, start, held);
  const size = Math.min(sizeOf(data), GREATEST_SIZE);
  function valueAt(point: Vector): number {
    const value = chart.valueAt(point);
    const net = Number.isFinite(value) ? value - penalty(parametersAt(point)) : NaN;
    return Number.isNaN(net) ? -Infinity : net;
  }
  const isFree = rates.map((rate) => rate !== 0);
  return byDifferences(valueAt, size, 0, isFree, (expand) => {
    const objective = { ...chart.objective, size, expand };
    const newton = maximise(
      objective,
      rates.map(() => 0),
      SOLVER,
    );
    const { point } = family.fitting?.general?.hasKinks
      ? finish({ rates, parametersAt, valueAt, objective }, newton, SOLVER)
      : newton;
    return parametersAt(point);
  });
}

export function regionAround(
  family: Family<Vector>,
  data: Observations,
  held: readonly string[],
  maximum: Vector,
  z: number,
): Region {
  const greatest = logLikelihoodAt(family, data, ...maximum);
  const isStuck = family.parameters.map(
    ({ name }, i) => !held.includes(name) && isOnEdge(family, maximum, i),
  );
  const movedIn = (share: number): Vector =>
    family.parameters.map(({ domain }, i) => {
      if (!isStuck[i]) return maximum[i];
      return domain === 'probability' ? Math.abs(maximum[i] - share) : share * (data.max || 1);
    });
  let share = 0.5;
  while (share > 0 && logLikelihoodAt(family, data, ...movedIn(share)) < greatest - (z * z) / 8)
    share /= 2;
  return { family, data, held, z, greatest, centre: movedIn(share) };
}

/**
 * A spring pulls the quantity towards a target. Wherever the parameters come to rest, no others
 * give that value a greater likelihood: so the target moves until they rest on the region's edge.
 */
function extreme(
  region: Region,
  { at, unit, farthest, isFreeAtPole }: Quantity,
  side: number,
): number {
  const { family, data, z, greatest, centre } = region;
  const origin = at(centre);
  const progress = (values: Vector): number => asinh((side * (at(values) - origin)) / unit);
  let hasPole = false;
  function pulledTo(target: number, start: Vector): Rest {
    const values = summit(region, start, (trial) => {
      const lag = target - progress(trial);
      return (STIFFNESS / 2) * lag * lag;
    });
    const fall = greatest - logLikelihoodAt(family, data, ...values);
    hasPole ||= fall < -POLE_RISE;
    return { target, values, excess: Math.sqrt(2 * Math.max(fall, 0)) - z };
  }

  let inside: Rest = { target: 0, values: centre, excess: -z };
  let outside = pulledTo(asinh(z), centre);
  while (outside.excess < 0) {
    inside = outside;
    const lag = inside.target - progress(inside.values);
    if (Math.abs(at(inside.values) - origin) > farthest) return side * Infinity;
    if (!(lag < GREATEST_LAG)) return at(inside.values);
    outside = pulledTo(inside.target + Math.max(0.5, 2 * lag), inside.values);
  }
  // Beside a pole, only rounding ends the region.
  if (isFreeAtPole && hasPole && isAtPole(family, data, inside.values)) return side * Infinity;
  // False position, with the weight of an end halved each time that it stays put.
  let [deficit, surplus, lastMoved] = [inside.excess, outside.excess, 0];
  for (let step = 0; step < MOST_STEPS; step++) {
    const width = outside.target - inside.target;
    if (width < CLOSE_ENOUGH * outside.target) break;
    const next = pulledTo(inside.target + (width * deficit) / (deficit - surplus), inside.values);
    if (Math.abs(next.excess) < CLOSE_ENOUGH) return at(next.values);
    if (next.excess < 0) {
      [inside, deficit, surplus] = [next, next.excess, lastMoved < 0 ? surplus / 2 : surplus];
    } else {
      [outside, surplus, deficit] = [next, next.excess, lastMoved > 0 ? deficit / 2 : deficit];
    }
    lastMoved = next.excess;
  }
  return at(inside.values);
}

/** The least and greatest value of the quantity in the region. A likelihood of 0 has no ratios. */
export function ratioBounds(region: Region, quantity: Quantity): Interval {
  if (region.greatest === -Infinity) return [NaN, NaN];
  return [extreme(region, quantity, -1), extreme(region, quantity, 1)];
}
