/** Array.from, spreading and the like. */
import { HOLE, allocateList, append, isChangedInVisit, itemAt, type List } from './intrinsics.js';
import { whole } from './positions.js';

type Mapper<T, R> = ((value: T, index: number) => R) | undefined;

/** A plain array of all of `first`, then `second` from `skip` on. */
export function joined<T>(first: List<T>, second: List<T>, skip: number): List<T> {
  const count = Math.max(second.length - skip, 0);
  const both = allocateList<T>(first.length + count);
  for (let i = 0; i < first.length; i++) both[i] = itemAt(first, i);
  for (let i = 0; i < count; i++) both[first.length + i] = itemAt(second, skip + i);
  return both;
}

/** `new Array(length)`, where `fill` follows at once. */
export function unfilled(length: number): List<unknown> {
  if (!Number.isInteger(length) || length < 0) throw new RangeError('Invalid array length');
  return allocateList(length);
}

export function withHoles(length: number): List<unknown> {
  const list = unfilled(length);
  for (let i = 0; i < list.length; i++) list[i] = HOLE;
  return list;
}

function fillFrom<T, R>(
  target: List<T | R>,
  source: List<T>,
  transform: Mapper<T, R>,
): List<T | R> {
  const hasElements = Array.isArray(source) || ArrayBuffer.isView(source);
  for (let i = 0; i < target.length; i++) {
    const value = hasElements ? itemAt(source, i) : (undefined as T);
    target[i] = transform === undefined ? value : transform(value, i);
  }
  return target;
}

function countOf(source: List<unknown>): number {
  return Math.max(whole(source.length), 0);
}

export function from<T, R>(source: List<T>, transform: Mapper<T, R>): List<T | R> {
  if (transform === undefined || !Array.isArray(source) || !isChangedInVisit(source))
    return fillFrom(allocateList<T | R>(countOf(source)), source, transform);
  const mapped: R[] = [];
  for (let i = 0; i < source.length; i++) append(mapped, transform(itemAt(source, i), i));
  return mapped;
}

export function typedFrom(
  Kind: new (length: number) => List<number>,
  source: List<number>,
  transform: Mapper<number, number>,
): List<number> {
  // A typed array's `from` takes all the elements before it calls anything.
  const hasElements = Array.isArray(source) || ArrayBuffer.isView(source);
  const mayChange = transform !== undefined && hasElements && isChangedInVisit(source);
  return fillFrom(new Kind(countOf(source)), mayChange ? joined([], source, 0) : source, transform);
}
