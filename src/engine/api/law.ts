import type { Family, Law, ParameterValues, TruncatedLaw } from '../family.js';
import type { Interval } from '../fitting/fitting.js';
import { truncateNumerically } from '../truncation/law.js';

export function truncatedLaw(
  family: Family,
  parameters: ParameterValues,
  [lower, upper]: Interval,
): TruncatedLaw {
  return family.truncated === undefined
    ? truncateNumerically(family, parameters, lower, upper)
    : family.truncated(parameters, lower, upper);
}

export function lawOf(
  family: Family,
  parameters: ParameterValues,
  truncation: Interval | undefined,
): Law {
  if (truncation !== undefined) return truncatedLaw(family, parameters, truncation);
  return {
    mean: () => family.mean(parameters),
    variance: () => family.variance(parameters),
    pdf: () => family.pdf(parameters),
    cdf: () => family.cdf(parameters),
    survival: () => family.survival(parameters),
    icdf: () => family.icdf(parameters),
    sampler: () => family.sampler(parameters),
  };
}

/** Prepares each part once. Generated code leaves such work to the compiler instead. */
export function remembering(law: Law): Law {
  function once<T>(compute: () => T): () => T {
    let value: T | undefined;
    return () => (value ??= compute());
  }
  return {
    mean: once(() => law.mean()),
    variance: once(() => law.variance()),
    pdf: once(() => law.pdf()),
    cdf: once(() => law.cdf()),
    survival: once(() => law.survival()),
    icdf: once(() => law.icdf()),
    sampler: once(() => law.sampler()),
  };
}
