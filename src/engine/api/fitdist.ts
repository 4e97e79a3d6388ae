import { StatcoderError } from '../errors.js';
import type { Family, ParameterValues } from '../family.js';
import type { Covariance, Fitting, GeneralFitting } from '../fitting/fitting.js';
import { estimateGenerally, generalCovariance } from '../fitting/general-fit.js';
import { negativeLogLikelihood, smoothLogLikelihood } from '../fitting/likelihood.js';
import type { IntervalColumns } from '../fitting/observations.js';
import {
  type Columns,
  hasLeftCensoring,
  isUncensored,
  readSample,
  type Sample,
} from '../fitting/sample.js';
import { onHost } from '../host.js';
import { whenUsed } from '../intrinsics.js';
import type { Vector } from '../solve/optimise-linear.js';
import { checkOptions } from './arguments.js';
import { DistributionObject, freezeFit } from './distribution.js';
import { type Evidence, keep, observationsOf, withFloor } from './evidence.js';
import { optionsOf, type Plan, readPlan } from './fit-conditions.js';
import {
  FIT_OPTIONS,
  type FitData,
  type FitOptions,
  readColumns,
  readSettings,
} from './fit-options.js';
import {
  fitGroups,
  type Grouped,
  type GroupedFits,
  type Grouping,
  type Ungrouped,
} from './groups.js';
import { estimateKernel, KERNEL_OPTIONS, readKernelSample } from './kernel.js';
import { findObjectFamily, isKernel } from './names.js';
import { type InAnyCase, inOwnCase } from './options.js';
import { linkedFit, linksFit } from './routines/linked.js';
import type { Checked, FamilyLike, FittedDistribution } from './types.js';

type Fitter = (columns: IntervalColumns) => DistributionObject;

const COMMON_OPTIONS = ['frequency', 'by', 'options'];

function fitted(
  family: Family,
  sample: Sample,
  values: ParameterValues,
  covariance: Covariance,
  evidence?: Evidence,
): DistributionObject {
  const negloglik = whenUsed(() => negativeLogLikelihood(family, sample, values));
  const fit = freezeFit(covariance, { count: sample.count, failures: sample.failures, negloglik });
  return new DistributionObject(family, values, undefined, fit, evidence);
}

function refuseIntervals(name: string, { upper }: IntervalColumns): void {
  if (upper !== undefined) {
    throw new StatcoderError('invalid-argument', `data for ${name} cannot be intervals`);
  }
}

function kernelFitter(options: FitOptions): Fitter {
  checkOptions('a Kernel fit', options, [...KERNEL_OPTIONS, ...COMMON_OPTIONS]);
  readSettings(options);
  return (columns) => {
    refuseIntervals('Kernel', columns);
    const sample = readKernelSample(columns, options);
    const { family, values } = estimateKernel(sample, options);
    return fitted(family, sample, values, []);
  };
}

/** By the family's own method, which is quick and small. */
function fitDirectly(
  family: Family,
  fitting: Fitting<ParameterValues>,
  plan: Plan,
  columns: Columns,
  mayLink: boolean,
): DistributionObject {
  if (linksFit(family, columns, plan.settings) && mayLink) {
    const { values, covariance, summary } = linkedFit(family, columns, plan.settings);
    return new DistributionObject(family, values, undefined, freezeFit(covariance, summary));
  }
  const sample = readSample(withFloor(family, columns), fitting.takesLeft);
  const values = fitting.estimate(sample, plan.settings);
  const covariance = whenUsed(() => fitting.covariance(sample, values));
  return fitted(
    family,
    sample,
    values,
    covariance,
    onHost(() => keep(plan, columns)),
  );
}

function fitGenerally(
  family: Family<Vector>,
  general: GeneralFitting<Vector>,
  { bounds, held, known, settings, isGeneral }: Plan,
  columns: IntervalColumns,
): DistributionObject {
  const data = observationsOf(family, { columns, bounds, held, known });
  const own = isGeneral ? undefined : family.fitting?.ofIntervals;
  const values =
    own === undefined
      ? estimateGenerally(family, general, data, known, held, settings.solver)
      : own.estimate(data, settings.solver);
  const covariance = whenUsed(() =>
    own === undefined
      ? generalCovariance(family, data, values, held)
      : own.covariance(data, values),
  );
  const negloglik = whenUsed(() => 0 - smoothLogLikelihood(family, data, values));
  const { count, failures } = data;
  // Only the options decide, so that the summary has one form in C whatever the data turn out to be.
  const isMarked = isGeneral && family.fitting?.approximateIntervals !== undefined;
  const summary = isMarked
    ? { count, failures, negloglik, isApproximate: true }
    : { count, failures, negloglik };
  const evidence = onHost(() => keep({ bounds, held, known }, columns));
  return new DistributionObject(
    family,
    values,
    undefined,
    freezeFit(covariance, summary),
    evidence,
  );
}

export function parametricFitter(
  family: Family,
  options: FitOptions,
  otherOptions: readonly string[] = [],
): Fitter {
  const { name, fitting } = family;
  if (fitting === undefined) {
    throw new StatcoderError('invalid-argument', `${name} cannot be fitted: use makedist`);
  }
  const taken = optionsOf(family);
  checkOptions(`a fit of ${name}`, options, [...taken, ...COMMON_OPTIONS, ...otherOptions]);
  const plan = readPlan(family, fitting, options, readSettings(options));
  const mayLink = options.options === undefined;
  return (columns) => {
    if (!taken.includes('censoring')) refuseIntervals(name, columns);
    const { values, upper, censoring, frequency } = columns;
    const general = fitting.general as GeneralFitting<Vector> | undefined;
    if (general === undefined) return fitDirectly(family, fitting, plan, columns, mayLink);
    if (!plan.isGeneral && upper === undefined) {
      if (censoring === undefined) return fitDirectly(family, fitting, plan, columns, mayLink);
      if (fitting.options.includes('censoring')) {
        if (fitting.takesLeft === true || !hasLeftCensoring(censoring))
          return fitDirectly(family, fitting, plan, columns, mayLink);
      } else if (isUncensored(censoring, values.length)) {
        const plain = { values, censoring: undefined, frequency };
        return fitDirectly(family, fitting, plan, plain, mayLink);
      }
    }
    return fitGenerally(family as Family<Vector>, general, plan, columns);
  };
}

/** A fit for each group of rows that share their labels. Host only. */
export function fitdist<const F extends FamilyLike>(
  data: FitData,
  name: Checked<F>,
  options: InAnyCase<FitOptions> & Grouped,
): GroupedFits<FittedDistribution<F>>;
/** Fits a family to data by maximum likelihood. A row that holds a NaN is left out. */
export function fitdist<const F extends FamilyLike>(
  data: FitData,
  name: Checked<F>,
  options?: InAnyCase<FitOptions> & Ungrouped,
): FittedDistribution<F>;
export function fitdist(
  data: FitData,
  name: FamilyLike,
  given: InAnyCase<FitOptions> = {},
): DistributionObject | GroupedFits<DistributionObject> {
  const options = inOwnCase<FitOptions & { readonly by?: Grouping }>(given, FIT_OPTIONS);
  const fit = isKernel(name)
    ? kernelFitter(options)
    : parametricFitter(findObjectFamily(name), options);
  const columns = readColumns(data, options);
  return options.by === undefined ? fit(columns) : fitGroups(columns, options.by, fit);
}
