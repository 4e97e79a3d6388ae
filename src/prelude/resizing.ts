/** The methods of plain arrays that change their length. */
import { copyOf, slice } from './arrays.js';
import { HOLE, append, appendHole, isHole, shorten, type List } from './intrinsics.js';
import { position, whole } from './positions.js';

export function push<T>(list: List<T>, ...values: T[]): number {
  for (const value of values) append(list, value);
  return list.length;
}

export function pop<T>(list: List<T>): T | undefined {
  if (list.length === 0) return undefined;
  const last = isHole(list, list.length - 1) ? undefined : list[list.length - 1];
  shorten(list, list.length - 1);
  return last;
}

export function shift<T>(list: List<T>): T | undefined {
  if (list.length === 0) return undefined;
  const first = isHole(list, 0) ? undefined : list[0];
  for (let i = 1; i < list.length; i++) list[i - 1] = isHole(list, i) ? HOLE : list[i];
  shorten(list, list.length - 1);
  return first;
}

function insert<T>(list: List<T>, start: number, values: T[]): void {
  for (const value of values) append(list, value);
  for (let i = list.length - 1; i >= start + values.length; i--)
    list[i] = isHole(list, i - values.length) ? HOLE : list[i - values.length];
  for (let i = 0; i < values.length; i++) list[start + i] = values[i];
}

export function unshift<T>(list: List<T>, ...values: T[]): number {
  insert(list, 0, values);
  return list.length;
}

export function splice<T>(list: List<T>, start: number, count?: number, ...values: T[]): List<T> {
  const first = position(start, list.length, 0);
  const available = Math.max(list.length - first, 0);
  const taken = count === undefined ? available : Math.min(Math.max(whole(count), 0), available);
  const removed = slice(list, first, first + taken);
  for (let i = first + taken; i < list.length; i++)
    list[i - taken] = isHole(list, i) ? HOLE : list[i];
  shorten(list, Math.max(list.length - taken, 0));
  if (values.length > 0) insert(list, first, values);
  return removed;
}

/** `list.length = length`, where that is no more than the present length. */
export function cutLength(list: List<unknown>, length: number): void {
  if (!Number.isInteger(length) || length < 0) throw new RangeError('Invalid array length');
  shorten(list, Math.min(length + 0, list.length));
}

export function setLength(list: List<unknown>, length: number): void {
  cutLength(list, length);
  // Counted down, so that the index has a bound only if `length` has one.
  for (let left = length - list.length; left > 0; left--) appendHole(list, length - left);
}

export function toSpliced<T>(
  list: List<T>,
  start: number,
  count?: number,
  ...values: T[]
): List<T> {
  const copy = copyOf(list);
  splice(copy, start, count, ...values);
  return copy;
}
