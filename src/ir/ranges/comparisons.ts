/** What a test tells of the numbers in it. */
import type { BooleanOperator } from '../operators.js';
import { Polynomial } from '../polynomial.js';
import {
  SAFE,
  integers,
  isEmpty,
  isLinkedBelow,
  isWithin,
  meetRanges,
  sizeOf,
  withLinks,
  type Range,
} from './range.js';
import { shiftRange, type State } from './values.js';

/** The constants that each slot in memory is compared with: the likely bounds of a loop that changes it. */
export type Thresholds = Map<object, Set<number>>;

/** `value` has met `other` in a test, or in an operation that keeps it from passing that. */
export function noteThresholds(thresholds: Thresholds, value: Range, other: Range): void {
  const slot = value.equals?.identity.slot;
  if (slot === undefined || !Number.isFinite(other.max)) return;
  const limits = thresholds.get(slot) ?? new Set();
  for (const offset of [-1, 0, 1]) limits.add(other.max + offset);
  thresholds.set(slot, limits);
}

/** Narrows a state to one outcome of a test. Each method says whether that outcome is possible. */
export class Outcome {
  constructor(
    private readonly state: State,
    private readonly thresholds: Thresholds,
  ) {}

  of(operator: BooleanOperator, a: Range, b: Range, holds: boolean): boolean {
    switch (operator) {
      case '<':
        return holds ? this.below(a, b, true, false) : this.below(b, a, false, true);
      case '<=':
        return holds ? this.below(a, b, false, false) : this.below(b, a, true, true);
      case '>':
        return this.of('<', b, a, holds);
      case '>=':
        return this.of('<=', b, a, holds);
      case '===':
        return holds ? this.equal(a, b) : this.unequal(a, b) && this.unequal(b, a);
      case '!==':
        return this.of('===', a, b, !holds);
      case 'truthy':
        return holds
          ? this.learn(a, { nan: false }) && this.unequal(a, integers(0, 0))
          : this.learn(a, { min: 0, max: 0 });
      case 'isNaN':
        return holds ? a.nan : this.learn(a, { nan: false });
      case 'isFinite':
      case 'isInteger': {
        const finite = {
          min: -Number.MAX_VALUE,
          max: Number.MAX_VALUE,
          nan: false,
          whole: operator === 'isInteger',
        };
        return holds
          ? this.learn(a, finite)
          : a.nan || a.min < finite.min || a.max > finite.max || (finite.whole && !a.whole);
      }
      case 'isIndex':
        return holds
          ? this.learn(a, { min: 0, nan: false, whole: true }) &&
              this.below({ ...a, whole: true }, b, true, false)
          : !isIndex(a, b);
      default:
        return true;
    }
  }

  private learn(value: Range, facts: Partial<Range>): boolean {
    const { min = -Infinity, max = Infinity, nan = true, whole = false, size, atMost } = facts;
    const told: Range = { kind: 'number', min, max, nan, negativeZero: true, whole, size, atMost };
    const narrowed = meetRanges(value, told);
    if (isEmpty(narrowed)) return false;
    if (value.equals) {
      const fact = shiftRange(narrowed, -value.equals.offset);
      this.state.learnt.set(value.equals.identity, withLinks(fact, undefined, fact.atMost));
    }
    return true;
  }

  /** a < b or a ≤ b. With `orNaN` it is the failure of the opposite test, which a NaN also fails. */
  private below(a: Range, b: Range, isStrict: boolean, orNaN: boolean): boolean {
    noteThresholds(this.thresholds, a, b);
    noteThresholds(this.thresholds, b, a);
    const mayBeNaN = orNaN && (a.nan || b.nan);
    if (!mayBeNaN && (isLinkedBelow(b, a, isStrict ? 0 : -1) || (isStrict && a.min >= b.max)))
      return false;
    const [above, under] = [
      (x: number): number => Math.floor(x) + 1,
      (x: number): number => Math.ceil(x) - 1,
    ];
    const isExact = (x: number): boolean => Math.abs(x) <= SAFE.max;
    const gap = isStrict && a.whole && b.whole ? 1 : 0;
    const atMost =
      b.equals && isWithin(b, SAFE) && a.whole
        ? { identity: b.equals.identity, offset: b.equals.offset - gap }
        : undefined;
    const size = b.size?.reducedBy(gap);
    const max = isStrict && a.whole && isExact(b.max) ? under(b.max) : b.max;
    const min = isStrict && b.whole && isExact(a.min) ? above(a.min) : a.min;
    const possible = [
      (orNaN && b.nan) ||
        this.learn(a, {
          max,
          nan: orNaN,
          atMost: atMost?.identity === a.equals?.identity ? undefined : atMost,
          size: a.size ? undefined : size,
        }),
      (orNaN && a.nan) || this.learn(b, { min, nan: orNaN }),
    ];
    return possible.every(Boolean);
  }

  private equal(a: Range, b: Range): boolean {
    if (isLinkedBelow(a, b, -1) || isLinkedBelow(b, a, -1)) return false;
    noteThresholds(this.thresholds, a, b);
    const like = (other: Range, own: Range): Partial<Range> => ({
      min: other.min,
      max: other.max,
      whole: other.whole,
      nan: false,
      size: sizeOf(own) && other.size ? (own.size ?? Polynomial.of(own.max)) : other.size,
      atMost: isWithin(other, SAFE) ? other.equals : undefined,
    });
    return this.learn(a, like(b, a)) && this.learn(b, { ...like(a, b), atMost: undefined });
  }

  private unequal(a: Range, b: Range): boolean {
    if (b.nan) return true;
    if (!a.nan && a.equals && a.equals.identity === b.equals?.identity)
      return a.equals.offset !== b.equals.offset;
    if (b.min !== b.max) return true;
    if (a.min === a.max && a.min === b.min) return a.nan;
    if (!a.whole || Math.abs(b.min) > SAFE.max) return true;
    return this.learn(a, {
      min: a.min === b.min ? a.min + 1 : a.min,
      max: a.max === b.max ? a.max - 1 : a.max,
      size: a.size,
    });
  }
}

export function isIndex(index: Range, length: Range): boolean {
  return (
    index.whole &&
    !index.nan &&
    index.min >= 0 &&
    (index.max < length.min || isLinkedBelow(index, length, -1))
  );
}
