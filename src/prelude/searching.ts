/** The array methods that look for an element. Those named `find…` take a missing one as undefined. */
import { isHole, isMissing, type List, type Visitor } from './intrinsics.js';
import { position, whole } from './positions.js';

export function findIndex<T>(list: List<T>, matches: Visitor<T, unknown>): number {
  const { length } = list;
  for (let i = 0; i < length; i++)
    if (matches(isMissing(list, i) ? (undefined as T) : list[i], i, list)) return i;
  return -1;
}

export function findLastIndex<T>(list: List<T>, matches: Visitor<T, unknown>): number {
  for (let i = list.length - 1; i >= 0; i--)
    if (matches(isMissing(list, i) ? (undefined as T) : list[i], i, list)) return i;
  return -1;
}

export function find<T>(list: List<T>, matches: Visitor<T, unknown>): T | undefined {
  const { length } = list;
  for (let i = 0; i < length; i++) {
    const value = isMissing(list, i) ? (undefined as T) : list[i];
    if (matches(value, i, list)) return value;
  }
  return undefined;
}

export function findLast<T>(list: List<T>, matches: Visitor<T, unknown>): T | undefined {
  for (let i = list.length - 1; i >= 0; i--) {
    const value = isMissing(list, i) ? (undefined as T) : list[i];
    if (matches(value, i, list)) return value;
  }
  return undefined;
}

export function some<T>(list: List<T>, matches: Visitor<T, unknown>): boolean {
  const { length } = list;
  for (let i = 0; i < length; i++)
    if (!isMissing(list, i) && matches(list[i], i, list)) return true;
  return false;
}

export function every<T>(list: List<T>, matches: Visitor<T, unknown>): boolean {
  const { length } = list;
  for (let i = 0; i < length; i++)
    if (!isMissing(list, i) && !matches(list[i], i, list)) return false;
  return true;
}

export function indexOf<T>(list: List<T>, wanted: T, start?: number): number {
  for (let i = position(start, list.length, 0); i < list.length; i++)
    if (!isHole(list, i) && list[i] === wanted) return i;
  return -1;
}

export function lastIndexOf<T>(list: List<T>, wanted: T, ...start: number[]): number {
  const offset = start.length === 0 ? -1 : whole(Number(start[0]));
  const last = offset < 0 ? list.length + offset : Math.min(offset, list.length - 1);
  for (let i = last; i >= 0; i--) if (!isHole(list, i) && list[i] === wanted) return i;
  return -1;
}

export function includes<T>(list: List<T>, wanted: T, start?: number): boolean {
  for (let i = position(start, list.length, 0); i < list.length; i++) {
    const value = isHole(list, i) ? undefined : list[i];
    if (value === wanted || (Number.isNaN(wanted) && Number.isNaN(value))) return true;
  }
  return false;
}
