/** What the built-in methods need of memory. The compiler knows these names; the bodies say what they mean. */

/** Any array, plain or typed. */
export interface List<T> {
  readonly length: number;
  [index: number]: T;
}

export type Visitor<T, R> = (value: T, index: number, list: List<T>) => R;

/** An element that has not been assigned. Reading one is an index out of range. */
export const HOLE = undefined as never;

/** An array of the same kind, each element of which must be assigned before it is read. */
export function allocateLike<T>(model: List<unknown>, length: number): List<T> {
  return new (model.constructor as new (length: number) => List<T>)(length);
}

/** The same, for a plain array. */
export function allocateList<T>(length: number): List<T> {
  return new Array<T>(length);
}

/** An element as iteration sees it: undefined in an array that has none assigned. */
export function itemAt<T>(list: List<T>, index: number): T {
  return list[index];
}

/** Whether the element at an index that is in range was never assigned. */
export function isHole(list: List<unknown>, index: number): boolean {
  return !(index in list);
}

/** The same, or whether a callback has since removed it. */
export function isMissing(list: List<unknown>, index: number): boolean {
  return !(index in list);
}

/** False only if no callback that is given the array's elements changes the array. */
export function isChangedInVisit(_list: List<unknown>): boolean {
  return true;
}

/** `index` is the present length. */
export function appendHole(list: List<unknown>, index: number): void {
  (list as unknown[]).length = index + 1;
}

export function append<T>(list: List<T>, value: T): void {
  (list as T[]).push(value);
}

/** `length` is a whole number, no more than the present length. */
export function shorten(list: List<unknown>, length: number): void {
  (list as unknown[]).length = length;
}

/** The start of a new array, which is not used again. */
export function prefix<T>(list: List<T>, length: number): List<T> {
  return (list as T[]).slice(0, length);
}

/** A part of a typed array that shares its elements. */
export function view(list: List<number>, start: number, length: number): List<number> {
  return (list as Float64Array).subarray(start, start + length);
}

/** False only when two arrays surely share no element at different positions. */
export function mayOverlap(a: List<unknown>, b: List<unknown>): boolean {
  return ArrayBuffer.isView(a) && ArrayBuffer.isView(b) && a.buffer === b.buffer;
}
