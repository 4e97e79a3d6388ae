import type { Evaluator, ParameterValues } from '../family.js';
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
}

export type Interval = readonly [lower: number, upper: number];

/** How one family is fitted. */
export interface Fitting<P extends ParameterValues> {
  /** The options that it takes beside `frequency`, `by` and `options`, such as `censoring`. */
  readonly options: readonly string[];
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
  /** An interval per parameter, at confidence 1 − alpha. */
  intervals(
    estimate: P,
    covariance: Covariance,
    summary: FitSummary,
    alpha: number,
  ): readonly Interval[];
}
