/** The Math functions that take any number of arguments. */
import { hypot } from '../engine/math/elementary.js';

export function minOf(values: Iterable<number>): number {
  let least = Infinity;
  for (const value of values) least = Math.min(least, value);
  return least;
}

export function maxOf(values: Iterable<number>): number {
  let greatest = -Infinity;
  for (const value of values) greatest = Math.max(greatest, value);
  return greatest;
}

export function hypotOf(values: Iterable<number>): number {
  let norm = 0;
  for (const value of values) norm = hypot(norm, value);
  return norm;
}
