/** One family, fitted to every group. */
import type { Columns } from '../engine/fitting/sample.js';
import { fitdist, type FitOptions, type FittedDistribution } from '../engine/index.js';
import { ksDistance } from './empirical.js';
import type { Candidate } from './families.js';
import { inGroup, type Sample } from './samples.js';

export interface GroupFit {
  readonly pd: FittedDistribution;
  readonly parameterCount: number;
  /** NaN for Kernel, which has no count of parameters. */
  readonly aic: number;
  readonly ks: number;
}

export interface Model {
  readonly family: Candidate;
  readonly options: FitOptions;
  readonly fits: readonly GroupFit[];
  /** The sum over the groups. */
  readonly aic: number;
  /** The worst of the groups. */
  readonly ks: number;
  /** Fitted to a condensed sample only, on which it was far behind the best. */
  readonly isApproximate?: boolean;
}

/** A vector parameter is a list of shares, whose last follows from the rest. */
function countParameters({ name, held }: Candidate, pd: FittedDistribution): number {
  if (name === 'Kernel') return NaN;
  const sizes = pd.parameterValues.map((value) =>
    typeof value === 'number' ? 1 : value.length - 1,
  );
  return sizes.reduce((sum, size) => sum + size) - held.length;
}

function fitGroup(
  family: Candidate,
  options: FitOptions,
  { columns, empirical }: Sample,
): GroupFit {
  const { values, censoring, frequency } = columns as Record<keyof Columns, Float64Array>;
  // A column of zeros is no censoring, and must not bar the families that take none.
  const isCensored = empirical.failures < empirical.count;
  const pd = fitdist(values, family.name, {
    ...options,
    frequency,
    ...(isCensored ? { censoring } : {}),
  });
  const parameterCount = countParameters(family, pd);
  const aic = 2 * (parameterCount + pd.negloglik());
  return { pd, parameterCount, aic, ks: ksDistance(empirical, pd, family.isDiscrete) };
}

export function fitModel(
  family: Candidate,
  options: FitOptions,
  samples: readonly Sample[],
): Model {
  const fits = samples.map((sample) => inGroup(sample, () => fitGroup(family, options, sample)));
  return {
    family,
    options,
    fits,
    aic: fits.reduce((sum, { aic }) => sum + aic, 0),
    ks: fits.reduce((worst, { ks }) => Math.max(worst, ks), 0),
  };
}
