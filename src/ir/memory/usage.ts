/** How the workspace that pieces of code take adds up. */
import { Polynomial } from '../polynomial.js';
import type { ObjectType } from '../types.js';

export interface Usage {
  readonly peak: Polynomial;
  /** What is still taken when it ends, and the types of the objects in that. */
  readonly kept: Polynomial;
  readonly types: ReadonlySet<ObjectType>;
}

export const NONE: Usage = { peak: Polynomial.ZERO, kept: Polynomial.ZERO, types: new Set() };

export function inTurn(a: Usage, b: Usage): Usage {
  if (a === NONE || b === NONE) return a === NONE ? b : a;
  return {
    peak: a.peak.max(a.kept.plus(b.peak)),
    kept: a.kept.plus(b.kept),
    types: new Set([...a.types, ...b.types]),
  };
}

export function either(a: Usage, b: Usage): Usage {
  if (a === NONE || b === NONE) return a === NONE ? b : a;
  return {
    peak: a.peak.max(b.peak),
    kept: a.kept.max(b.kept),
    types: new Set([...a.types, ...b.types]),
  };
}

/** A loop that keeps what each pass took, which comes to `all`. */
export function accumulated(pass: Usage, all: Polynomial): Usage {
  const peak = all.plus(pass.peak.reducedBy(pass.kept.constant ?? 0)).max(pass.peak);
  return { ...pass, peak, kept: all };
}
