import type { Evaluator, ParameterValues } from '../family.js';
import type { Observations } from './observations.js';
import type { Paper } from './papers.js';
import type { Sample } from './sample.js';

/** Limits of an iterative fit: `options` of `fitdist`, with the defaults filled in. */
export interface SolverOptions {
  readonly maxIter: number;
  readonly maxFunEvals: number;
  readonly tolX: number;
  readonly tolFun: number;
}

/** What `fitdist` passes on. A family's own option is undefined where the user left it out. */
export interface FitSettings {
  readonly solver: SolverOptions;
  readonly ntrials?: number;
  readonly theta?: number;
  readonly mu?: number;
}

/** A row per parameter. The row and column of a held parameter are zero. */
export type Covariance = readonly (readonly number[])[];

/** All that a fit remembers of its sample, so that it holds no memory that grows with the data. */
export interface FitSummary {
  /** The total frequency of the rows that were used. */
  readonly count: number;
  /** The part of `count` that was not censored. */
  readonly failures: number;
  readonly negloglik: number;
  /** Present where the family's exact intervals do not hold for this fit. */
  readonly isApproximate?: boolean;
}

export type Interval = readonly [lower: number, upper: number];

/** An interval per parameter, at confidence 1 − alpha. */
export type Intervals<P> = (
  estimate: P,
  covariance: Covariance,
  summary: FitSummary,
  alpha: number,
) => readonly Interval[];

/** What the general fit needs of a family. In `known`, a parameter that is free is NaN. */
export interface GeneralFitting<P extends ParameterValues> {
  /** Checks the data against the support, and gives the places to search from. */
  starts(data: Observations, known: P): readonly P[];
  /** False for a continuous family that takes neither censored values nor intervals. */
  readonly takesCensoring?: boolean;
  /** Where all its values lie, if `support` cannot be asked with parameters that are NaN. */
  readonly range?: Interval;
  /** Whether the data fix the product of its two positive parameters far better than either. */
  readonly isProductFixed?: boolean;
  /** Whether the likelihood may peak at a kink, as where an end of the support meets a row. */
  readonly hasKinks?: boolean;
  /** Whether this is so near a limit of the family that only rounding can make it a maximum. */
  isLimit?(parameters: P): boolean;
  /** Whether a search that failed here was on its way to a pole of the density. */
  isPole?(parameters: P): boolean;
}

/** A family's own fit of rows that are intervals, where nothing is truncated or fixed. */
export interface IntervalFitting<P extends ParameterValues> {
  /** Checks the data against the support. Throws when there is no finite estimate. */
  estimate(data: Observations, solver: SolverOptions): P;
  covariance(data: Observations, estimate: P): Covariance;
}

/** How one family is fitted. */
export interface Fitting<P extends ParameterValues> {
  /** The options that `estimate` takes beside `frequency`. */
  readonly options: readonly string[];
  /** Whether `estimate` and `covariance` take left-censored rows, and not only right-censored ones. */
  readonly takesLeft?: boolean;
  /** The names of the parameters that a fit holds fixed. */
  readonly held?: readonly string[];
  /** For each option that holds one, the value that means the same as leaving it out, if any does. */
  readonly defaults?: Readonly<Record<string, number>>;

  /** Checks the data against the support. Throws when there is no finite estimate. */
  estimate(sample: Sample, settings: FitSettings): P;
  /** A row's log-likelihood when it is not censored, where that differs from the log-density. */
  rowLogLikelihood?(parameters: P): Evaluator;
  /** For `proflik`: the family's own way to climb from `start` with some parameters held. */
  search?(
    sample: Sample,
    start: P,
    solver: SolverOptions,
    held: readonly string[],
  ): { readonly estimate: P; readonly logLikelihood: number; readonly outcome: number };
  /** Never throws: an entry that does not exist is NaN. */
  covariance(sample: Sample, estimate: P): Covariance;
  intervals(...given: Parameters<Intervals<P>>): readonly Interval[];
  /** Where `intervals` are exact ones: what stands in for them after `truncationBounds` or `fixed`. */
  approximateIntervals?(...given: Parameters<Intervals<P>>): readonly Interval[];
  /** Where `estimate` corrects a bias: the maximum itself. */
  uncorrected?(estimate: P, covariance: Covariance, summary: FitSummary): P;
  /** The scale of the bounds on a probability, where that is not the logit. */
  readonly paper?: Paper<P>;
  readonly ofIntervals?: IntervalFitting<P>;
  /** For the samples and options that neither of the family's own fits takes. */
  readonly general?: GeneralFitting<P>;
}
