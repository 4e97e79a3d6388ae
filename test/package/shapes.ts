/** Entry points that between them take and return every kind of shape. */
import { fitdist, rand, type Distribution } from 'statcoder';

export function scalars(x: number, small: number, count: number, narrow: number, flag: boolean) {
  return { x, small, count, narrow, flag, label: 'fixed', nothing: undefined };
}

export function constants(name: string, options: { scale: number; at: number[] }, x: number[]) {
  return name.length * options.scale + options.at[1] + x.length;
}

export function scale(x: Float64Array, by: number[]) {
  for (let i = 0; i < x.length; i++) x[i] *= by[0];
  by[1] = x.length;
  if (by[0] < 0) throw new RangeError('a negative factor');
}

export function shift(from: number[], to: number[]) {
  for (let i = 1; i < to.length; i++) to[i] = from[i - 1] + 1;
}

export function copies(x: Float64Array, counts: Int16Array, plain: number[]) {
  return [x.map((v) => v + 1), counts.map((v) => v * 2), plain.map((v) => v > 1)] as const;
}

export function totals(rows: Float64Array[], lists: number[][]) {
  const sums = rows.map((row) => ({ sum: row.reduce((a, b) => a + b, 0), size: row.length }));
  return { sums, sizes: lists.map((list) => list.length) };
}

interface Tracker {
  count: number;
  place: { x: number };
  limits: readonly [number, number];
  front: Float64Array;
  back: Float64Array;
  last?: number;
}

export function track(tracker: Tracker, value: number) {
  tracker.count++;
  tracker.place.x += value;
  tracker.back[0] = value;
  [tracker.front, tracker.back] = [tracker.back, tracker.front];
  tracker.last = value;
}

export function move(a: { x: number }, b: { x: number }) {
  a.x++;
  return b.x;
}

export function choose(value: { a: number } | { a: number; b: number } | 'none' | null, k = 2) {
  if (value === null) return undefined;
  if (value === 'none') return [k];
  return 'b' in value ? value.b * k : value.a > 0;
}

export function fit(data: Float64Array) {
  return fitdist(data, 'Exponential');
}

export function median(pd: Distribution) {
  return pd.median();
}

let calls = 0;

/** Counts its calls. */
export default function () {
  return [++calls, rand()];
}

export class LimitError extends Error {
  override name = 'LimitError';
  code = 'too-high';
}

export function limit(x: number) {
  if (x > 1) throw new LimitError('x is "100%" too high');
  return x;
}
