/** Coordinates in which any family's likelihood can be searched without derivatives of its own. */
import type { Domain, Family } from '../family.js';
import { IS_SINGLE } from '../intrinsics.js';
import { exp } from '../math/elementary.js';
import { EPSILON, GREATEST_LOCAL_BEND, LEAST_CLEAR_BEND } from '../math/format.js';
import { byDifferences } from '../solve/optimise-differences.js';
import type { Vector } from '../solve/optimise-linear.js';
import type { Objective } from '../solve/optimise.js';
import { type Density, logChanceSeen, smoothLogLikelihood } from './likelihood.js';
import { type Observations, sizeOf } from './observations.js';

/** The part of a family that a fit by numerical derivatives needs. */
export type Model<P extends Vector> = Density<P> &
  Pick<Family<P>, 'name' | 'parameters' | 'constraints'>;

export interface Chart<P extends Vector> {
  /** The change in each parameter per unit of its coordinate; zero for one that is held. */
  readonly rates: Vector;
  /** Whether the second coordinate is that of the product of the two parameters. */
  readonly isSheared?: boolean;
  readonly objective: Objective;
  parametersAt(point: Vector): P;
  /** The log-likelihood, which is −Infinity wherever it does not exist. */
  valueAt(point: Vector): number;
}

/** A positive parameter that has moved by e to this power is on its way to zero or infinity. */
const FARTHEST_LOG = 60;
const UNIT_TRIALS = 120;
/** A longer stride could leap over all the steps whose bend is of use. */
const UNIT_STRIDE = Math.sqrt(GREATEST_LOCAL_BEND / LEAST_CLEAR_BEND);

/** The parameter at coordinate u, which is zero at `origin`: linear, log-odds or logarithmic. */
export function parameterAt(domain: Domain, origin: number, rate: number, u: number): number {
  if (rate === 0 || u === 0) return origin;
  if (domain === 'real') return origin + rate * u;
  const grown = origin * exp(u);
  return domain === 'probability' ? grown / (1 - origin + grown) : grown;
}

/** The second derivative of `parameterAt` over its first, at the origin. */
export function bendAt(domain: Domain, origin: number): number {
  return domain === 'real' ? 0 : domain === 'probability' ? 1 - 2 * origin : 1;
}

/**
 * The log-likelihood, which is −Infinity wherever it does not exist. It takes numbers, since the
 * compiler copies a function of a list for each place where such a list is made.
 */
export function logLikelihoodAt<P extends Vector>(
  model: Model<P>,
  data: Observations,
  ...values: Vector
): number {
  const parameters = values as P;
  const inDomain = model.parameters.every(
    ({ domain }, i) => Number.isFinite(values[i]) && (domain !== 'positive' || values[i] > 0),
  );
  if (!inDomain || model.constraints?.some((constraint) => !constraint.holds(parameters))) {
    return -Infinity;
  }
  const value = smoothLogLikelihood(model, data, parameters);
  return Number.isNaN(value) ? -Infinity : value;
}

/** How far a real parameter must move to lower the log-likelihood by about one per observation. */
function unitOf<P extends Vector>(
  model: Model<P>,
  data: Observations,
  origin: P,
  size: number,
  i: number,
): number {
  const movedBy = (step: number): number => {
    const moved = origin.map((value, k) => (k === i ? value + step : value));
    return logLikelihoodAt(model, data, ...moved);
  };
  const centre = movedBy(0);
  let step = 0.01 * (Math.abs(origin[i]) || data.max - data.min || 1);
  for (let trial = 0; trial < UNIT_TRIALS && Number.isFinite(centre); trial++) {
    const bend = Math.abs(movedBy(step) + movedBy(-step) - 2 * centre) / size;
    if (bend > LEAST_CLEAR_BEND && bend < GREATEST_LOCAL_BEND) return step / Math.sqrt(bend);
    // Unequal factors cannot cycle.
    step *= bend <= LEAST_CLEAR_BEND ? 0.3 * UNIT_STRIDE : 2 / UNIT_STRIDE;
  }
  return step;
}

/**
 * A family without a location loses digits on data that lie far from zero for their spread. Its
 * differences must then be longer, as if the sample were this many times larger.
 */
function coarsenessOf<P extends Vector>(
  { parameters }: Model<P>,
  { min, max }: Observations,
): number {
  if (parameters.some(({ domain }) => domain === 'real') || !(min < max)) return 1;
  return Math.sqrt(Math.max(min / (max - min), 1));
}

/**
 * Lends `use` the likelihood in coordinates that are zero at `origin` and free of the data's units.
 * A chart that is only lent can stay on the stack in C.
 */
export function withChart<P extends Vector, T>(
  model: Model<P>,
  data: Observations,
  origin: P,
  held: readonly string[],
  size: number,
  use: (chart: Chart<P>) => T,
): T {
  const rates = model.parameters.map(({ name, domain }, i) => {
    if (domain === 'count' || held.includes(name)) return 0;
    if (domain === 'real') return unitOf(model, data, origin, size, i);
    return domain === 'probability' ? origin[i] * (1 - origin[i]) : origin[i];
  });
  const isSheared = model.fitting?.general?.isProductFixed === true && held.length === 0;
  const parametersAt = (point: Vector): P =>
    model.parameters.map(({ domain }, i) =>
      parameterAt(
        domain,
        origin[i],
        rates[i],
        isSheared && i === 1 ? point[1] - point[0] : point[i],
      ),
    ) as Vector as P;
  const atCoordinates = (...point: Vector): number =>
    logLikelihoodAt(model, data, ...parametersAt(point));
  const valueAt = (point: Vector): number => atCoordinates(...point);
  // So near to 1, a float moves in stairs that would pass for a maximum.
  const isCoarse = (i: number, u: number): boolean =>
    rates[i] !== 0 && parameterAt('probability', origin[i], rates[i], u) > 1 - 256 * EPSILON;
  const escaped = (point: Vector): boolean =>
    model.parameters.some(
      ({ domain }, i) =>
        (domain !== 'real' && Math.abs(point[i]) > FARTHEST_LOG) ||
        (IS_SINGLE && domain === 'probability' && isCoarse(i, point[i])),
    );
  const isFree = rates.map((rate) => rate !== 0);
  const cancelled = -data.count * logChanceSeen(model, data, origin);
  return byDifferences(valueAt, size * coarsenessOf(model, data), cancelled, isFree, (expand) =>
    use({
      rates,
      isSheared,
      objective: { size, expand, escaped, isDifferenced: true },
      parametersAt,
      valueAt,
    }),
  );
}

export function chartAround<P extends Vector>(
  model: Model<P>,
  data: Observations,
  origin: P,
  held: readonly string[],
): Chart<P> {
  return withChart(model, data, origin, held, sizeOf(data), (chart) => chart);
}
