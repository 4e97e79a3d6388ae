/** Finds the library's functions of one point whose results a batch routine can also give. */
import { substitute } from '../clean/substitute.js';
import { acting } from '../facts.js';
import type { BatchName, Call, Expression, Func, Program, Statement, Variable } from '../nodes.js';
import { cloneExpression, reachableFrom, rewriteBlocks } from '../walk.js';
import { isRead } from './shapes.js';

export interface Offer {
  readonly routine: BatchName;
  /** The point and then the family's parameters, in terms of the function's own. */
  readonly values: readonly Expression[];
}

export type Offers = ReadonlyMap<Func, Offer>;

/** The offer of a call's callee, in the terms of its caller. */
export function offerAt({ callee, args, optional }: Call, offers: Offers): Offer | undefined {
  const offer = offers.get(callee);
  if (!offer || optional) return undefined;
  const given = new Map(callee.parameters.map((parameter, i) => [parameter, args[i]]));
  const values = offer.values.map((value) => substitute(cloneExpression(value), given));
  return { ...offer, values };
}

function markerIn(statement: Statement): Call | undefined {
  const value = statement.kind === 'evaluate' ? statement.value : undefined;
  return value?.kind === 'call' && value.callee.offer ? value : undefined;
}

class Finder {
  readonly offers = new Map<Func, Offer>();
  private readonly acts = acting();

  constructor(private readonly isReal: (value: Expression) => boolean) {}

  /** It must do nothing before it makes its own offer, or passes on the result of another. */
  offerOf(func: Func): Offer | undefined {
    const steps = func.body.filter(({ kind }) => kind !== 'comment');
    const known = new Map<Variable, Expression>();
    const resolved = (value: Expression): Expression => substitute(cloneExpression(value), known);
    for (const [i, step] of steps.entries()) {
      const marker = markerIn(step);
      if (marker?.callee.offer?.by === func && marker.args.every(this.isReal))
        return { routine: marker.callee.offer.routine, values: marker.args.map(resolved) };
      if ((step.kind !== 'declare' && step.kind !== 'return') || !step.value) return undefined;
      const next = steps.at(i + 1);
      if (
        step.kind === 'return' ||
        (next?.kind === 'return' && isRead(next.value, step.variable))
      ) {
        const value = resolved(step.value);
        return value.kind === 'call' ? offerAt(value, this.offers) : undefined;
      }
      if (step.variable.mutable || this.acts.inExpression(step.value)) return undefined;
      known.set(step.variable, resolved(step.value));
    }
    return undefined;
  }
}

/**
 * Takes the marks of the intrinsic `offerBatch` out of the program. `isReal` tells whether a batch
 * can hold a number without rounding it.
 */
export function takeOffers(program: Program, isReal: (value: Expression) => boolean): Offers {
  const finder = new Finder(isReal);
  if (!program.functions.some(({ offer }) => offer)) return finder.offers;
  const withoutMarks = (block: Statement[]): Statement[] =>
    block.filter((one) => (rewriteBlocks(one, withoutMarks), !markerIn(one)));
  for (const func of program.functions.filter(({ origin }) => origin.library)) {
    const givesNumber = func.result.type.kind === 'number';
    const offer = givesNumber && !func.cycle && finder.offerOf(func);
    if (offer && !func.parameters.some(({ mutable }) => mutable)) finder.offers.set(func, offer);
    func.body = withoutMarks(func.body);
  }
  program.functions = reachableFrom(program);
  return finder.offers;
}
