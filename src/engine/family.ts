import type { Fitting } from './fitting/fitting.js';
import type { Sample } from './fitting/sample.js';
import type { Blocks } from './math/block.js';

export type ParameterValue = number | Float64Array;

/** One value per parameter, in the family's order. */
export type ParameterValues = readonly ParameterValue[];

/** Every domain holds finite numbers only. */
export type Domain = 'real' | 'positive' | 'nonnegative' | 'probability' | 'count';

export interface Parameter {
  readonly name: string;
  /** A list makes this a vector parameter, each of whose elements lies in the domain. */
  readonly default: number | readonly number[];
  readonly domain: Domain;
  /** Multiplying every parameter so marked by one factor multiplies the spread by it. */
  readonly isScale?: boolean;
  /** Whether a count may also be zero, except in a distribution object. */
  readonly mayBeZero?: boolean;
  /** Where a constraint narrows the domain: the ends that no confidence interval passes. */
  readonly limits?: readonly [number, number];
}

/** A condition that the parameters' domains cannot express. */
export interface Constraint<P extends ParameterValues> {
  /** Completes an error message, as in "Lower must be below Upper". */
  readonly rule: string;
  holds(parameters: P): boolean;
}

/** A function of one point, with all that depends only on the parameters already worked out. */
export type Evaluator = (x: number) => number;

/** One distribution: a family with its parameters, and any truncation, already applied. */
export interface Law {
  mean(): number;
  variance(): number;
  pdf(): Evaluator;
  logPdf(): Evaluator;
  cdf(): Evaluator;
  survival(): Evaluator;
  icdf(): Evaluator;
  inverseSurvival(): Evaluator;
  sampler(): () => number;
}

export interface TruncatedLaw extends Law {
  /** Whether the interval holds any probability. The rest is only called if it does. */
  hasMass(): boolean;
}

export interface Shortcut<P extends ParameterValues> {
  /** False for parameters that are not valid, and for whatever needs a guard. */
  holds(x: number, parameters: P): boolean;
  at(x: number, parameters: P): number;
}

/** A sampler whose arrays take the first part of every draw before the second part of any. */
export interface TwoPassSampler<P extends ParameterValues> {
  first(parameters: P): () => number;
  second(parameters: P): (first: number) => number;
}

/**
 * The mathematics of one family. Callers pass valid parameters only. An evaluator takes any
 * point, infinite or outside the support, and gives NaN for NaN; the two inverses take any
 * probability in [0, 1], and callers discard what they return for others.
 */
export interface Family<P extends ParameterValues = ParameterValues> {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly constraints?: readonly Constraint<P>[];
  /** Whether all the mass lies on integers. */
  readonly discrete: boolean;
  /** Whether it comes from `defineDistribution`. */
  readonly isCustom?: boolean;

  /** The least and greatest values, which are equal for a point mass. */
  support(parameters: P): readonly [number, number];
  mean(parameters: P): number;
  variance(parameters: P): number;

  pdf(parameters: P): Evaluator;
  cdf(parameters: P): Evaluator;
  /** P(X > x), accurate in relative terms. */
  survival(parameters: P): Evaluator;
  /** The logarithms stay finite and accurate where the values themselves underflow. */
  logPdf(parameters: P): Evaluator;
  logCdf(parameters: P): Evaluator;
  logSurvival(parameters: P): Evaluator;
  icdf(parameters: P): Evaluator;
  /** The least x whose survival is at most the given probability. */
  inverseSurvival(parameters: P): Evaluator;
  /** Whether the far tails may be poor or slow, as a user's are, so that the density is a better guide. */
  readonly hasRoughTails?: boolean;
  /** A faster way to the same bits for long arrays. */
  readonly blocks?: Blocks<P>;
  /** The same for one density, where checking and preparing the parameters would be much of its cost. */
  readonly pdfShortcut?: Shortcut<P>;

  /** Each call of the result takes one draw from the global stream. */
  sampler(parameters: P): () => number;
  readonly twoPassSampler?: TwoPassSampler<P>;
  /** A way to the same bits for a long array, faster with vectors. It may decline, and draw nothing. */
  fillDraws?(parameters: P, draws: Float64Array): boolean;

  /** Closed forms on [lower, upper], in place of the numerical ones in truncation/. */
  truncated?(parameters: P, lower: number, upper: number): TruncatedLaw;

  /** What its objects show, where that is not a property per parameter. */
  properties?(parameters: P): object;

  /** The log-likelihood of the fitted sample, where there is a quicker way than row by row. */
  logLikelihood?(sample: Sample, parameters: P): number;

  readonly fitting?: Fitting<P>;
}

export type Draws<P extends ParameterValues> = Pick<Family<P>, 'sampler' | 'fillDraws'>;

/** A family without its draws and its fit, which are most of the code that a bundle would hold. */
export type Formulas<P extends ParameterValues = ParameterValues> = Omit<
  Family<P>,
  'sampler' | 'twoPassSampler' | 'fillDraws' | 'fitting'
>;

/** The family at these parameters, without truncation. */
export function wholeLaw<P extends ParameterValues>(family: Family<P>, parameters: P): Law {
  return {
    mean: () => family.mean(parameters),
    variance: () => family.variance(parameters),
    pdf: () => family.pdf(parameters),
    logPdf: () => family.logPdf(parameters),
    cdf: () => family.cdf(parameters),
    survival: () => family.survival(parameters),
    icdf: () => family.icdf(parameters),
    inverseSurvival: () => family.inverseSurvival(parameters),
    sampler: () => family.sampler(parameters),
  };
}
