/** The array methods that write elements. */
import { slice } from './arrays.js';
import { HOLE, isHole, mayOverlap, type List } from './intrinsics.js';
import { position, whole } from './positions.js';

export function fill<T>(list: List<T>, value: T, start?: number, end?: number): List<T> {
  const stop = position(end, list.length, list.length);
  for (let i = position(start, list.length, 0); i < stop; i++) list[i] = value;
  return list;
}

export function set(list: List<number>, source: List<number>, offset?: number): void {
  const first = offset === undefined ? 0 : whole(offset);
  if (first < 0 || first + source.length > list.length)
    throw new RangeError('offset is out of bounds');
  const values = mayOverlap(list, source) ? slice(source) : source;
  for (let i = 0; i < values.length; i++) list[first + i] = values[i];
}

export function reverse<T>(list: List<T>): List<T> {
  for (let low = 0, high = list.length - 1; low < high; low++, high--) {
    const value = isHole(list, low) ? HOLE : list[low];
    list[low] = isHole(list, high) ? HOLE : list[high];
    list[high] = value;
  }
  return list;
}

export function copyWithin<T>(
  list: List<T>,
  target: number,
  start?: number,
  end?: number,
): List<T> {
  const to = position(target, list.length, 0);
  const from = position(start, list.length, 0);
  const count = Math.min(position(end, list.length, list.length) - from, list.length - to);
  if (to < from)
    for (let i = 0; i < count; i++) list[to + i] = isHole(list, from + i) ? HOLE : list[from + i];
  else
    for (let i = count - 1; i >= 0; i--)
      list[to + i] = isHole(list, from + i) ? HOLE : list[from + i];
  return list;
}
