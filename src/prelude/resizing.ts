/** The methods of plain arrays that change their length. */
import { slice } from './arrays.js';
import { append, shorten, type List } from './intrinsics.js';
import { position, whole } from './positions.js';

export function push<T>(list: List<T>, ...values: T[]): number {
  for (const value of values) append(list, value);
  return list.length;
}

export function pop<T>(list: List<T>): T | undefined {
  if (list.length === 0) return undefined;
  const last = list[list.length - 1];
  shorten(list, list.length - 1);
  return last;
}

export function shift<T>(list: List<T>): T | undefined {
  if (list.length === 0) return undefined;
  const first = list[0];
  for (let i = 1; i < list.length; i++) list[i - 1] = list[i];
  shorten(list, list.length - 1);
  return first;
}

function insert<T>(list: List<T>, start: number, values: T[]): void {
  for (const value of values) append(list, value);
  for (let i = list.length - 1; i >= start + values.length; i--) list[i] = list[i - values.length];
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
  for (let i = first + taken; i < list.length; i++) list[i - taken] = list[i];
  shorten(list, Math.max(list.length - taken, 0));
  if (values.length > 0) insert(list, first, values);
  return removed;
}

/** `list.length = length`. Growing would leave holes, so it is refused at run time. */
export function setLength(list: List<unknown>, length: number): void {
  if (!Number.isInteger(length) || length < 0) throw new RangeError('Invalid array length');
  if (length > list.length)
    throw new RangeError('assigning length can only shorten an array in generated code');
  shorten(list, length + 0);
}

export function toSpliced<T>(
  list: List<T>,
  start: number,
  count?: number,
  ...values: T[]
): List<T> {
  const copy = slice(list);
  splice(copy, start, count, ...values);
  return copy;
}
