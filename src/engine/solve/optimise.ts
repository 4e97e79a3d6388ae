import type { SolverOptions } from '../fitting/fitting.js';
import { IS_SINGLE } from '../intrinsics.js';
import {
  GREATEST_DAMPING,
  LEAST_CURVATURE,
  LEAST_DAMPING,
  LEAST_GAIN,
  LIKELIHOOD_NOISE,
  SHORT_NEWTON_STEP,
  SMALLEST_RADIUS,
} from '../math/format.js';
import { factorise, type Matrix, solveFactored, type Vector } from './optimise-linear.js';

/** A function's value and derivatives at a point. Only the Hessian's lower triangle is read. */
export interface Expansion {
  readonly value: number;
  readonly gradient: Vector;
  readonly hessian: Matrix;
}

/**
 * A log-likelihood in coordinates that carry no units, such as the logarithm of a scale, or a
 * location over a typical spread. A change of one should be large but not absurd.
 */
export interface Objective {
  /** How many observations are summed, so that tolerances can apply per observation. */
  readonly size: number;
  /**
   * Outside the domain the value is −Infinity or NaN. The derivatives are not read when the value
   * is below `floor`.
   */
  expand(point: Vector, floor: number): Expansion;
  /** Whether the search has gone where no maximum can be. */
  escaped?(point: Vector): boolean;
  /** Whether the derivatives come from differences, and so have a digit less. */
  readonly isDifferenced?: boolean;
}

export const CONVERGED = 0;
/** The function keeps rising, or levels off, towards the edge of its domain. */
export const NO_MAXIMUM = 1;
/** No step improves on a point that is not a smooth maximum. */
export const STALLED = 2;
export const OUT_OF_ITERATIONS = 3;
export const OUT_OF_EVALUATIONS = 4;

/** Whether a search was cut short, so that its last point says nothing about the function. */
export function isOutOfBudget(outcome: number): boolean {
  return outcome === OUT_OF_ITERATIONS || outcome === OUT_OF_EVALUATIONS;
}

export interface Search {
  /** The best point that was reached, whatever the outcome. */
  readonly point: Vector;
  readonly value: number;
  /** One of the five constants above. */
  readonly outcome: number;
}

const FIRST_RADIUS = 2;
/** So many long steps in a row, each gaining less than LEAST_GAIN, mean a plateau. */
const PLATEAU_STEPS = 4;
const DAMPING_BISECTIONS = 14;

/**
 * Newton's method in a trust region, for a few coordinates. It never throws.
 *
 * It has converged when the function is concave and the next step is below `tolX`, or is short
 * and promises less than `tolFun` per observation; that step is still taken. An evaluation is one
 * point tried, with its derivatives.
 */
export function maximise(objective: Objective, start: Vector, solver: SolverOptions): Search {
  const { size } = objective;
  const factor = new Float64Array(start.length * start.length);
  const step = new Float64Array(start.length);
  let point = start.map((x) => x);
  let here: Expansion = {
    value: -Infinity,
    gradient: start.map(() => 0),
    hessian: start.map(() => start.map(() => 0)),
  };
  let radius = FIRST_RADIUS;
  let length = 0;
  let isClose = false;
  let iterations = 0;
  let levelSteps = 0;

  // The first round takes a step of zero, so that the objective is expanded in one place only.
  for (let evaluations = 0; evaluations < solver.maxFunEvals; evaluations++) {
    const trial = point.map((x, i) => x + step[i]);
    const floor = here.value - roundingOf(here.value, size);
    const there = objective.expand(trial, floor);
    if (there.value >= floor && isFiniteExpansion(there)) {
      const isLevel = there.value - here.value < LEAST_GAIN * size && !isClose;
      levelSteps = isLevel ? levelSteps + 1 : 0;
      point = trial;
      here = there;
      if (2 * length > radius) radius = 2 * length;
      if (objective.escaped?.(point)) return { point, value: here.value, outcome: NO_MAXIMUM };
      if (levelSteps === PLATEAU_STEPS) {
        return {
          point,
          value: here.value,
          outcome: length > SHORT_NEWTON_STEP ? NO_MAXIMUM : STALLED,
        };
      }
      iterations++;
    } else {
      // Next to a maximum, only the objective's own rounding can make a Newton step fail.
      if (isClose && floor - there.value < SHORT_NEWTON_STEP * SHORT_NEWTON_STEP * size) {
        // In floats such a step is long enough to matter, and the slopes know better than the values.
        const outcome = outcomeAtRest(objective, here, factor);
        return { point: IS_SINGLE ? trial : point, value: here.value, outcome };
      }
      radius = length / 4;
      if (radius < SMALLEST_RADIUS) return { point, value: here.value, outcome: STALLED };
    }

    const newtonLength = dampedStep(here, size, 0, factor, step);
    const gain = promisedGain(here.gradient, step);
    isClose = newtonLength <= SHORT_NEWTON_STEP;
    if (newtonLength <= solver.tolX || (isClose && gain <= solver.tolFun * size)) {
      const last = point.map((x, i) => x + step[i]);
      return {
        point: last,
        value: here.value + gain,
        outcome: outcomeAtRest(objective, here, factor),
      };
    }
    if (iterations > solver.maxIter)
      return { point, value: here.value, outcome: OUT_OF_ITERATIONS };

    const fits = (candidate: number): boolean =>
      candidate <= radius && isModest(step, point, start);
    length = fits(newtonLength) ? newtonLength : longestStep(here, size, factor, step, fits);
    if (!(length <= radius)) return { point, value: here.value, outcome: STALLED };
  }
  return { point, value: here.value, outcome: OUT_OF_EVALUATIONS };
}

/** On ground that is level to a float's rounding, a search comes to rest anywhere. */
function outcomeAtRest(
  { size, isDifferenced }: Objective,
  { hessian }: Expansion,
  factor: Float64Array,
): number {
  const least = (isDifferenced === true ? 10 : 1) * LEAST_CURVATURE;
  for (let i = 0; IS_SINGLE && i < hessian.length; i++) {
    const stiffness = Math.max(size, Math.abs(hessian[i][i]));
    if (factor[i * hessian.length + i] < least * stiffness) return STALLED;
  }
  return CONVERGED;
}

/** How far rounding may have moved the value of a log-likelihood. */
export function roundingOf(value: number, size: number): number {
  return LIKELIHOOD_NOISE * (Math.abs(value) + size);
}

function isFiniteExpansion({ value, gradient, hessian }: Expansion): boolean {
  let total = value;
  for (let i = 0; i < gradient.length; i++) total += gradient[i] + hessian[i][i];
  return Number.isFinite(total);
}

/**
 * Fills `step` with the Levenberg–Marquardt step. Returns its length, with each coordinate
 * stretched by its curvature, or Infinity when the damped model is not concave.
 */
function dampedStep(
  { gradient, hessian }: Expansion,
  size: number,
  damping: number,
  factor: Float64Array,
  step: Float64Array,
): number {
  const stiffness = (i: number): number => {
    const own = Math.abs(hessian[i][i]);
    return own < size ? size : own;
  };
  const entry = (i: number, j: number): number =>
    (i === j ? damping * stiffness(i) : 0) - hessian[i][j];
  if (!factorise(factor, step.length, entry)) return Infinity;
  for (let i = 0; i < step.length; i++) step[i] = gradient[i];
  solveFactored(factor, step);
  let squares = 0;
  for (let i = 0; i < step.length; i++) squares += stiffness(i) * step[i] * step[i];
  return Math.sqrt(squares / size);
}

/** Fills `step` with the least damped step that fits, and returns its length. */
function longestStep(
  here: Expansion,
  size: number,
  factor: Float64Array,
  step: Float64Array,
  fits: (length: number) => boolean,
): number {
  let tooLittle = LEAST_DAMPING;
  let enough = GREATEST_DAMPING;
  for (let bisection = 0; bisection < DAMPING_BISECTIONS; bisection++) {
    const damping = Math.sqrt(tooLittle * enough);
    if (fits(dampedStep(here, size, damping, factor, step))) enough = damping;
    else tooLittle = damping;
  }
  return dampedStep(here, size, enough, factor, step);
}

function promisedGain(gradient: Vector, step: Float64Array): number {
  let gain = 0;
  for (let i = 0; i < step.length; i++) gain += 0.5 * gradient[i] * step[i];
  return gain;
}

/** A leap could pass over the maximum and land on a plateau that is higher than the start. */
function isModest(step: Float64Array, point: Vector, start: Vector): boolean {
  for (let i = 0; i < step.length; i++) {
    if (Math.abs(step[i]) > Math.max(2, 0.5 * Math.abs(point[i] - start[i]))) return false;
  }
  return true;
}
