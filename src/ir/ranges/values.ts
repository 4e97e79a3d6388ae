/** What is known of any value, and of the objects in memory, at one point of a program. */
import type { Variable } from '../nodes.js';
import type { ObjectType } from '../types.js';
import {
  covers,
  isSameLink,
  joinRanges,
  meetRanges,
  withLinks,
  type Identity,
  type Range,
} from './range.js';
import { Table, type ReadonlyTable } from './table.js';

/** A record that is passed by value, by its fields; or a union, by the members that it can be. */
export interface Parts {
  readonly kind: 'parts';
  readonly parts: ReadonlyMap<object, Known>;
}

export interface Reference {
  readonly kind: 'reference';
  readonly type: ObjectType;
  /** Whether it is surely the newest object of its type, so that a store replaces what is known of it. */
  readonly newest: boolean;
  /** Shared by references that are surely to one object. Only the search for sizes gives any. */
  readonly identity?: object;
  /** Of an array that cannot be resized. */
  readonly length?: Range;
  /** Of an array of numbers that nothing writes to. */
  readonly elements?: Range;
}

export const UNKNOWN = { kind: 'unknown' } as const;

export type Known = Range | Parts | Reference | typeof UNKNOWN;

/** A field, a resizable array's length or an array's elements: in the newest object, or in all the older ones. */
export interface Place {
  readonly slot: object;
  readonly isNewest: boolean;
}

/** Never changed once made. A place is absent while no such object exists. */
export type Heap = ReadonlyTable<Place, Known>;

/** The object whose slot was last read or written, and so is known apart from the others of its type. */
export interface Focus {
  readonly owner: object;
  /** A number; or a reference, of which only the identity counts. */
  readonly value: Known;
  /** The slot in the newest and the older objects, before this one's was written. */
  readonly others: readonly (Known | undefined)[];
}

export interface State {
  readonly variables: Table<Variable, Known>;
  /** What tests have shown of run-time numbers. */
  readonly learnt: Table<Identity, Range>;
  heap: Heap;
  /** By slot. */
  focus?: ReadonlyMap<object, Focus>;
}

export function emptyState(heap: Heap): State {
  return { variables: new Table(), learnt: new Table(), heap };
}

export function copyState({ variables, learnt, heap, focus }: State): State {
  return { variables: variables.copy(), learnt: learnt.copy(), heap, focus };
}

const NO_PATH: readonly object[] = [];

/**
 * Applies `change` to each range in a value, and keeps the very same value when none changes. Given
 * the value's own path, it also tells `change` the way to each range.
 */
export function mapRanges(
  known: Known,
  change: (range: Range, path: readonly object[]) => Range,
  path = NO_PATH,
): Known {
  if (known.kind === 'number') return change(known, path);
  const into = (step: object): readonly object[] => (path === NO_PATH ? path : [...path, step]);
  if (known.kind === 'reference') {
    const length = known.length && change(known.length, into(known.type));
    return length === known.length ? known : { ...known, length };
  }
  return known.kind === 'parts'
    ? mapParts(known, (part, key) => mapRanges(part, change, into(key)))
    : known;
}

function mapParts(known: Parts, change: (part: Known, key: object) => Known): Parts {
  let parts: Map<object, Known> | undefined;
  known.parts.forEach((part, key) => {
    const changed = change(part, key);
    if (changed !== part) (parts ??= new Map(known.parts)).set(key, changed);
  });
  return parts ? { kind: 'parts', parts } : known;
}

/** The same value, after new objects of some types have been made. */
export function aged(known: Known, isRemade: (type: ObjectType) => boolean): Known {
  if (known.kind === 'reference')
    return known.newest && isRemade(known.type) ? { ...known, newest: false } : known;
  return known.kind === 'parts' ? mapParts(known, (part) => aged(part, isRemade)) : known;
}

export function withoutIdentities(known: Known): Known {
  if (known.kind === 'reference') return known.identity ? { ...known, identity: undefined } : known;
  return known.kind === 'parts' ? mapParts(known, withoutIdentities) : known;
}

function identifiedRange(range: Range): Range {
  return range.equals || (range.min === range.max && !range.nan)
    ? range
    : withLinks(range, { identity: {}, offset: 0 }, range.atMost);
}

const withIdentities = new WeakSet<Parts>();

/** Gives each number an identity, so that a later test can tell more of it. */
export function identified(known: Known): Known {
  if (known.kind !== 'parts') return mapRanges(known, identifiedRange);
  if (withIdentities.has(known)) return known;
  const parts = mapParts(known, identified);
  withIdentities.add(parts);
  return parts;
}

export function shiftRange(range: Range, by: number): Range {
  if (by === 0) return range;
  const { min, max, size, atMost } = range;
  return {
    ...range,
    min: min + by,
    max: max + by,
    negativeZero: true,
    size: size?.reducedBy(-by),
    atMost: atMost && { identity: atMost.identity, offset: atMost.offset + by },
  };
}

export function withLearnt(range: Range, learnt: State['learnt']): Range {
  const fact = range.equals && learnt.get(range.equals.identity);
  return fact && range.equals ? meetRanges(range, shiftRange(fact, range.equals.offset)) : range;
}

export function current(known: Known, learnt: State['learnt']): Known {
  return learnt.isEmpty ? known : mapRanges(known, (range) => withLearnt(range, learnt));
}

export function join(
  a: Known | undefined,
  b: Known,
  merge: (a: Range, b: Range) => Range = joinRanges,
): Known {
  if (a === undefined || a === b) return b;
  if (a.kind === 'number' && b.kind === 'number') return merge(a, b);
  if (a.kind === 'reference' && b.kind === 'reference') {
    const length =
      a.length && b.length && (a.length === b.length ? a.length : merge(a.length, b.length));
    return {
      kind: 'reference',
      type: a.type,
      newest: a.newest && b.newest,
      identity: a.identity === b.identity ? a.identity : undefined,
      length,
      elements: a.elements && b.elements && joinRanges(a.elements, b.elements),
    };
  }
  if (a.kind !== 'parts' || b.kind !== 'parts') return UNKNOWN;
  const parts = new Map(a.parts);
  for (const [key, part] of b.parts) parts.set(key, join(parts.get(key), part, merge));
  return { kind: 'parts', parts };
}

/** Whether `outer` already allows all that `inner` does. An identity in `outer` must be `inner`'s too, unless `isFresh`. */
export function allows(
  outer: Known | undefined,
  inner: Known,
  isFresh: (identity: Identity) => boolean,
): boolean {
  if (outer === inner || outer?.kind === 'unknown') return true;
  const allowsRange = (a: Range | undefined, b: Range | undefined): boolean =>
    a === undefined ||
    (b !== undefined &&
      covers(a, b) &&
      (!a.equals || isFresh(a.equals.identity) || isSameLink(a.equals, b.equals)));
  if (outer?.kind === 'number') return inner.kind === 'number' && allowsRange(outer, inner);
  if (outer?.kind === 'reference' && inner.kind === 'reference') {
    return (
      (!outer.newest || inner.newest) &&
      (!outer.identity || outer.identity === inner.identity) &&
      allowsRange(outer.length, inner.length) &&
      allowsRange(outer.elements, inner.elements)
    );
  }
  return (
    outer?.kind === 'parts' &&
    inner.kind === 'parts' &&
    [...inner.parts].every(([key, part]) => allows(outer.parts.get(key), part, isFresh))
  );
}

function joinTables<Key extends object>(
  a: ReadonlyTable<Key, Known>,
  b: ReadonlyTable<Key, Known>,
  first: State,
  second: State,
): Table<Key, Known> {
  const joined = a.copy();
  b.eachChange(a, (key, known, other) => {
    const both = join(other && current(other, first.learnt), current(known, second.learnt));
    joined.set(key, identified(both));
  });
  return joined;
}

function joinFocus(a: State, b: State): State['focus'] {
  if (a.focus === b.focus || !a.focus || !b.focus) return b.focus && a.focus;
  const joined = new Map<object, Focus>();
  for (const [slot, one] of a.focus) {
    const other = b.focus.get(slot);
    if (one === other) joined.set(slot, one);
    else if (one.others === other?.others) {
      const value = join(current(one.value, a.learnt), current(other.value, b.learnt));
      joined.set(slot, { ...one, value: identified(value) });
    }
  }
  return joined;
}

export function joinStates(a: State | undefined, b: State | undefined): State | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  const learnt = a.learnt.copy();
  a.learnt.eachChange(b.learnt, (identity, fact, other) => {
    const both = other && joinRanges(fact, other);
    if (both && (both.min > -Infinity || both.max < Infinity || !both.nan || both.whole))
      learnt.set(identity, both);
    else learnt.delete(identity);
  });
  return {
    variables: joinTables(a.variables, b.variables, a, b),
    learnt,
    heap: a.heap === b.heap ? a.heap : joinTables(a.heap, b.heap, a, b),
    focus: joinFocus(a, b),
  };
}
