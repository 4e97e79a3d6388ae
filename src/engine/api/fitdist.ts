import { negativeLogLikelihood } from '../fitting/likelihood.js';
import { readSample } from '../fitting/sample.js';
import { toVector } from './arrays.js';
import { DistributionObject } from './distribution.js';
import { findObjectFamily } from './names.js';

export function fitdist(
  data: unknown,
  name: string,
  options: Record<string, never> = {},
): DistributionObject {
  const family = findObjectFamily(name);
  const sample = readSample({
    values: toVector('data', data),
    censoring: options.censoring,
    frequency: options.frequency,
  });
  const solver = {
    maxIter: 200,
    maxFunEvals: 600,
    tolX: 1e-8,
    tolFun: 1e-12,
    ...(options.options as object),
  };
  const values = family.fitting!.estimate(sample, { ...options, solver });
  return new DistributionObject(family, values, undefined, {
    parameterCovariance: family.fitting!.covariance(sample, values),
    fitSummary: {
      count: sample.count,
      failures: sample.failures,
      negloglik: negativeLogLikelihood(family, sample, values),
    },
  });
}
