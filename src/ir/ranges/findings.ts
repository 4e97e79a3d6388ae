/** What the analysis has seen, over every call and every pass of every loop. */
import type { Allocate, Expression, Func, Loop, Origin, Statement } from '../nodes.js';
import { Polynomial } from '../polynomial.js';
import type { ArrayType, Slot } from '../types.js';
import { joinRanges, withoutLinks, type Range } from './range.js';

/** The greatest of the bounds seen for each thing; undefined once one had none. */
export class Bounds<Key> {
  private readonly bounds = new Map<Key, Polynomial | undefined>();

  add(key: Key, bound: Polynomial | undefined): void {
    this.bounds.set(key, bound && this.of(key)?.max(bound.whole()));
  }

  /** Zero for what was never reached. */
  of(key: Key): Polynomial | undefined {
    return this.bounds.has(key) ? this.bounds.get(key) : Polynomial.ZERO;
  }
}

export class Findings {
  readonly ranges = new Map<Expression | Slot, Range>();
  /** The accesses and allocations whose checks can fail. */
  readonly risky = new Set<Expression | Statement>();
  readonly lengths = new Bounds<Allocate>();
  readonly trips = new Bounds<Loop>();
  /** The length to which arrays of each type grow. */
  readonly growth = new Bounds<ArrayType>();
  readonly unboundedPushes = new Map<
    Statement & { kind: 'push' },
    { func: Func; origin: Origin }
  >();

  note(thing: Expression | Slot, range: Range): void {
    const before = this.ranges.get(thing);
    this.ranges.set(thing, before ? joinRanges(before, range) : withoutLinks(range));
  }
}
