/** What unwinds the analyzer's own stack. None is an Error, as none needs a stack trace. */
import type { ts } from '../source/typescript.js';
import type { Diagnostic } from '../diagnostics.js';

/** The expression in hand never gives a value, as it always throws. */
export const DIVERGED = Symbol('diverged');

/** A call on constants cannot be finished at compile time. */
export const ABANDONED = Symbol('abandoned');

/** Code that depends on something refused throws that same diagnostic again, so none is ever lost. */
export class Refusal {
  /** With `outermost`, no statement recovers from it until that function's first call is left. */
  constructor(
    readonly diagnostic: Diagnostic,
    readonly outermost?: ts.Node,
  ) {}
}

/** A loop must be analysed again, now that it is known whether to unroll it. */
export class Retry {
  constructor(readonly loop: ts.Node) {}
}
