/** Maximum likelihood for any family and any sample: censored, truncated, or with parameters fixed. */
import { StatcoderError } from '../errors.js';
import type { Family } from '../family.js';
import { LEAST_GAIN } from '../math/format.js';
import type { Vector } from '../solve/optimise-linear.js';
import {
  CONVERGED,
  isOutOfBudget,
  maximise,
  NO_MAXIMUM,
  roundingOf,
  STALLED,
} from '../solve/optimise.js';
import { type Chart, logLikelihoodAt, parameterAt, withChart } from './chart.js';
import { requireMaximum, requireNoCommonPoint } from './checks.js';
import type { Covariance, GeneralFitting, Interval, SolverOptions } from './fitting.js';
import { finish } from './kinks.js';
import { covarianceIn, curvatureCovariance, type LikelihoodSearch } from './maximum-likelihood.js';
import { type Observations, sizeGiven, sizeOf } from './observations.js';

type Model = Family<Vector>;

const APPROACH_ROUNDS = 40;
/** Per row. For less, a stride could leap from the slope of the maximum onto a plateau. */
const VAST_GAIN = 8;
/** A search that stalls this far from its start, or still climbs after so many steps, has no end. */
const LONG_SEARCH = 100;
const FAR = 5;
/** Only a real parameter moves so many units, which then no longer suit it. */
const ASTRAY = 1e4;
/** A search that took the sample for this many times what it proves to be worth was too coarse. */
const COARSE = 8;

/** Where any member's values lie. In `known`, a parameter that is free is NaN. */
export function rangeOf(family: Model, known: Vector): Interval {
  const [least, greatest] = family.fitting?.general?.range ?? family.support(known);
  return [Number.isNaN(least) ? -Infinity : least, Number.isNaN(greatest) ? Infinity : greatest];
}

/** Whether a parameter lies on the edge of its domain, which no search can leave. */
export function isOnEdge({ parameters }: Model, values: Vector, i: number): boolean {
  const { domain } = parameters[i];
  return (domain !== 'real' && values[i] === 0) || (domain === 'probability' && values[i] === 1);
}

/**
 * Moves one parameter at a time, in strides that double, while each brings a vast
 * gain. So far out, or where a row is impossible, derivatives are no guide.
 */
export function approach(
  family: Model,
  data: Observations,
  start: Vector,
  held: readonly string[],
): Vector {
  const span = data.max / 2 - data.min / 2 || 1;
  let best: Vector = start.map((x) => x);
  let greatest = logLikelihoodAt(family, data, ...best);
  let stride = 1;
  for (let round = 0; round < APPROACH_ROUNDS && stride >= 1; round++) {
    const before = greatest;
    for (let move = 0; move < 2 * start.length; move++) {
      const from = best;
      const trial = family.parameters.map(({ name, domain }, i) => {
        const rate = i !== move >> 1 || held.includes(name) ? 0 : span;
        return parameterAt(domain, from[i], rate, move % 2 === 0 ? stride : -stride);
      });
      const value = logLikelihoodAt(family, data, ...trial);
      if (value > greatest + VAST_GAIN * data.count && value < Infinity)
        [best, greatest] = [trial, value];
    }
    stride *= greatest > before || greatest === -Infinity ? 2 : 0.5;
  }
  return best;
}

/** Without an exact value, a likelihood is a probability, and has no pole. */
export function isAtPole(family: Model, data: Observations, values: Vector): boolean {
  return data.failures > 0 && (family.fitting?.general?.isPole?.(values) ?? false);
}

/** Whether a whole unit along some coordinate loses nothing. Short differences cannot tell that. */
function isOnPlateau({ rates, objective, valueAt }: Chart<Vector>, point: Vector): boolean {
  const floor = valueAt(point) - LEAST_GAIN * objective.size;
  for (let move = 0; move < 2 * rates.length; move++) {
    const moved = point.map((x, i) => (i !== move >> 1 ? x : move % 2 === 0 ? x + 1 : x - 1));
    if (rates[move >> 1] !== 0 && valueAt(moved) > floor) return true;
  }
  return false;
}

/**
 * A search that stalls, or comes to rest far from its start, is repeated from there in coordinates
 * that suit the place: rounding alone can stop one on the way to a limit. So is one that was too coarse.
 */
function climb(
  family: Model,
  data: Observations,
  start: Vector,
  solver: SolverOptions,
  held: readonly string[],
): LikelihoodSearch<Vector> {
  let estimate = approach(family, data, start, held);
  let [logLikelihood, outcome, isFar] = [-Infinity, STALLED, false];
  let size = sizeOf(data);
  let distance = 0;
  for (let round = 0; round < (outcome === CONVERGED && distance > FAR ? 3 : 2);) {
    distance = 0;
    withChart(family, data, estimate, held, size, (chart) => {
      const origin = chart.rates.map(() => 0);
      const newton = maximise(chart.objective, origin, solver);
      const found = family.fitting?.general?.hasKinks ? finish(chart, newton, solver) : newton;
      // Newton's method reports no value at a start that is too near an edge for derivatives.
      const value = found.value === -Infinity ? chart.valueAt(found.point) : found.value;
      [estimate, logLikelihood, outcome] = [chart.parametersAt(found.point), value, found.outcome];
      for (const x of found.point) if (Math.abs(x) > distance) distance = Math.abs(x);
      isFar ||= distance > FAR;
      if (isFar && outcome === CONVERGED && isOnPlateau(chart, found.point)) outcome = NO_MAXIMUM;
    });
    if (isOutOfBudget(outcome) && solver.maxIter < LONG_SEARCH) break;
    const worth = sizeGiven(data, logLikelihood);
    // Nearer to a pole, rounding could pass for a maximum.
    const mayGoOn = !isAtPole(family, data, estimate);
    if (mayGoOn && COARSE * worth < size) size = worth;
    else if (
      outcome === STALLED ||
      (distance > ASTRAY && mayGoOn) ||
      (outcome === CONVERGED && isFar)
    )
      round++;
    else break;
  }
  const hasStopped =
    outcome !== CONVERGED && (!isOutOfBudget(outcome) || solver.maxIter >= LONG_SEARCH);
  const isAtLimit = isFar && (family.fitting?.general?.isLimit?.(estimate) ?? false);
  const isEndless = isAtLimit || (hasStopped && (isFar || isAtPole(family, data, estimate)));
  return { estimate, logLikelihood, outcome: isEndless ? NO_MAXIMUM : outcome };
}

function canNarrow(family: Model, held: readonly string[]): boolean {
  const isAllFree = held.length === (family.fitting?.held?.length ?? 0);
  return isAllFree && family.parameters.length - held.length > 1 && !family.discrete;
}

/**
 * The highest maximum that the family's starts lead to. It is refused if another search rose higher
 * on its way to a limit of the family; a pole, which any sample has, does not count.
 */
export function estimateGenerally(
  family: Model,
  general: GeneralFitting<Vector>,
  data: Observations,
  known: Vector,
  held: readonly string[],
  solver: SolverOptions,
): Vector {
  const starts = general.starts(data, known);
  if (canNarrow(family, held)) requireNoCommonPoint(family.name, data);
  let best: Vector = known.map((x) => x);
  let [greatest, rival] = [-Infinity, -Infinity];
  let [outcome, isPossible] = [NO_MAXIMUM, false];
  // In one array, so that the compiler does not copy the search for each start.
  const guesses = new Float64Array(starts.length * known.length);
  starts.forEach((start, n) =>
    start.forEach((value, i) => (guesses[n * known.length + i] = value)),
  );
  for (let first = 0; first < guesses.length; first += known.length) {
    const start = known.map((value, i) => (Number.isNaN(value) ? guesses[first + i] : value));
    const found = climb(family, data, start, solver, held);
    const value = found.logLikelihood;
    isPossible ||= value > -Infinity;
    const isPole = value === Infinity || isAtPole(family, data, found.estimate);
    if (found.outcome === CONVERGED) {
      if (value > greatest) [best, greatest] = [found.estimate, value];
    } else if (isPole) {
      if (rival === -Infinity && isOutOfBudget(found.outcome)) outcome = found.outcome;
    } else if (value > rival) {
      [outcome, rival] = [found.outcome, value];
    }
  }
  if (!isPossible) {
    throw new StatcoderError(
      'outside-support',
      `data has a value that is impossible under ${family.name}, with the parameters that are held`,
    );
  }
  const slack = (solver.tolFun + 16 * roundingOf(greatest / sizeOf(data), 1)) * sizeOf(data);
  if (greatest === -Infinity || rival > greatest + slack) requireMaximum(family.name, outcome);
  return best;
}

/** An estimate on the edge of its domain has no variance: its entries are NaN. It never throws. */
export function generalCovariance(
  family: Model,
  data: Observations,
  estimate: Vector,
  held: readonly string[],
): Covariance {
  const size = sizeGiven(data, logLikelihoodAt(family, data, ...estimate));
  const covariance = withChart(family, data, estimate, held, size, (chart) =>
    family.fitting?.general?.hasKinks
      ? covarianceIn(family, data, estimate, chart)
      : curvatureCovariance(family, estimate, chart),
  );
  const isUnknown = family.parameters.map(
    ({ name }, i) => !held.includes(name) && isOnEdge(family, estimate, i),
  );
  return covariance.map((row, i) =>
    row.map((entry, j) => (isUnknown[i] || isUnknown[j] ? NaN : entry)),
  );
}
