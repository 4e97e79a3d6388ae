import type { Family, ParameterValues } from '../family.js';
import { type Tail, tailLog, tailValue } from '../math/tail.js';

/** Both tails of a family and their logarithms, from whichever tail it computes at each point. */
export function fromTail<P extends ParameterValues>(
  prepare: (parameters: P) => (x: number) => Tail,
): Pick<Family<P>, 'cdf' | 'survival' | 'logCdf' | 'logSurvival'> {
  const reading = (read: typeof tailValue, isUpper: boolean) => (parameters: P) => {
    const tailAt = prepare(parameters);
    return (x: number) => read(tailAt(x), isUpper);
  };
  return {
    cdf: reading(tailValue, false),
    survival: reading(tailValue, true),
    logCdf: reading(tailLog, false),
    logSurvival: reading(tailLog, true),
  };
}
