import type { Family, ParameterValues } from '../family.js';
import { drawsFromUniform } from './draws.js';

/** Both inverses and the sampler, from the quantile at a probability p whose complement q is known. */
export function fromQuantile<P extends ParameterValues>(
  quantile: (parameters: P) => (p: number, q: number) => number,
): Pick<Family<P>, 'icdf' | 'inverseSurvival' | 'sampler' | 'fillDraws'> {
  function icdf(parameters: P): (p: number) => number {
    const at = quantile(parameters);
    return (p) => at(p, 1 - p);
  }
  return {
    icdf,
    inverseSurvival(parameters) {
      const at = quantile(parameters);
      return (q) => at(1 - q, q);
    },
    ...drawsFromUniform(icdf),
  };
}
