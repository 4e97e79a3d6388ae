import { StatcoderError } from '../errors.js';
import type { Family, ParameterValues } from '../family.js';
import type { Covariance } from '../fitting/fitting.js';
import { negativeLogLikelihood } from '../fitting/likelihood.js';
import { type Columns, readSample, type Sample } from '../fitting/sample.js';
import { onHost } from '../host.js';
import { whenUsed } from '../intrinsics.js';
import { checkOptions } from './arguments.js';
import { DistributionObject, freezeFit } from './distribution.js';
import { type Column, type FitOptions, readColumns, readSettings } from './fit-options.js';
import { fitGroups, type GroupedFits, type Grouping } from './groups.js';
import { estimateKernel, KERNEL_OPTIONS } from './kernel.js';
import { findObjectFamily, isKernel } from './names.js';
import { linkedFit, linksFit } from './routines/linked.js';
import type { FamilyLike, FittedDistribution } from './types.js';

type Fitter = (columns: Columns) => DistributionObject;

const COMMON_OPTIONS = ['frequency', 'by', 'options'];

function copyOf({ values, censoring, frequency }: Columns): Columns {
  return {
    values: new Float64Array(values),
    censoring: censoring && new Float64Array(censoring as ArrayLike<number>),
    frequency: frequency && new Float64Array(frequency),
  };
}

function fitted(
  family: Family,
  sample: Sample,
  values: ParameterValues,
  covariance: Covariance,
): DistributionObject {
  const negloglik = whenUsed(() => negativeLogLikelihood(family, sample, values));
  const fit = freezeFit(covariance, { count: sample.count, failures: sample.failures, negloglik });
  return new DistributionObject(
    family,
    values,
    undefined,
    fit,
    onHost(() => copyOf(sample)),
  );
}

function kernelFitter(options: FitOptions): Fitter {
  checkOptions('a Kernel fit', options, [...KERNEL_OPTIONS, ...COMMON_OPTIONS]);
  readSettings(options);
  return (columns) => {
    const sample = readSample(columns);
    const { family, values } = estimateKernel(sample, options);
    return fitted(family, sample, values, []);
  };
}

function parametricFitter(family: Family, options: FitOptions): Fitter {
  const { name, fitting } = family;
  if (fitting === undefined) {
    throw new StatcoderError('invalid-argument', `${name} cannot be fitted: use makedist`);
  }
  checkOptions(`a fit of ${name}`, options, [...fitting.options, ...COMMON_OPTIONS]);
  const settings = readSettings(options);
  const setsSolver = options.options !== undefined;
  return (columns) => {
    if (linksFit(family, columns, settings) && !setsSolver) {
      const { values, covariance, summary } = linkedFit(family, columns, settings);
      return new DistributionObject(family, values, undefined, freezeFit(covariance, summary));
    }
    const sample = readSample(columns);
    const values = fitting.estimate(sample, settings);
    const covariance = whenUsed(() => fitting.covariance(sample, values));
    return fitted(family, sample, values, covariance);
  };
}

/** A fit for each group of rows that share their labels. Host only. */
export function fitdist<const F extends FamilyLike>(
  data: Column,
  name: F,
  options: FitOptions & { readonly by: Grouping },
): GroupedFits<FittedDistribution<F>>;
/** Fits a family to data by maximum likelihood. A row that holds a NaN is left out. */
export function fitdist<const F extends FamilyLike>(
  data: Column,
  name: F,
  options?: FitOptions & { readonly by?: undefined },
): FittedDistribution<F>;
export function fitdist(
  data: Column,
  name: FamilyLike,
  options: FitOptions & { readonly by?: Grouping } = {},
): DistributionObject | GroupedFits<DistributionObject> {
  const fit = isKernel(name)
    ? kernelFitter(options)
    : parametricFitter(findObjectFamily(name), options);
  const columns = readColumns(data, options);
  return options.by === undefined ? fit(columns) : fitGroups(columns, options.by, fit);
}
