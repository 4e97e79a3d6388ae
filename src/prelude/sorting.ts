import { copyOf, slice } from './arrays.js';
import type { List } from './intrinsics.js';

type Comparison<T> = (a: T, b: T) => number;

/** Sorted by insertion before any merging. */
const RUN = 64;

/** A typed array's own order: −0 before 0, and NaN last. */
function precedes(a: number, b: number): boolean {
  return a < b || (a === 0 && b === 0 && 1 / a < 1 / b) || (Number.isNaN(b) && !Number.isNaN(a));
}

function siftDown(list: List<number>, start: number, end: number): void {
  const value = list[start];
  let parent = start;
  for (let child = 2 * start + 1; child < end; child = 2 * parent + 1) {
    const larger = child + 1 < end && precedes(list[child], list[child + 1]) ? child + 1 : child;
    if (!precedes(value, list[larger])) break;
    list[parent] = list[larger];
    parent = larger;
  }
  list[parent] = value;
}

/** Needs no workspace. Equal numbers cannot be told apart, so it need not be stable. */
function heapSort(list: List<number>): void {
  for (let start = (list.length >> 1) - 1; start >= 0; start--) siftDown(list, start, list.length);
  for (let end = list.length - 1; end > 0; end--) {
    const largest = list[0];
    list[0] = list[end];
    list[end] = largest;
    siftDown(list, 0, end);
  }
}

function insertionSort<T>(list: List<T>, start: number, end: number, compare: Comparison<T>): void {
  for (let next = start + 1; next < end; next++) {
    const value = list[next];
    let low = start;
    let high = next;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(value, list[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    for (let i = next; i > low; i--) list[i] = list[i - 1];
    list[low] = value;
  }
}

function mergeSort<T>(list: List<T>, compare: Comparison<T>): void {
  const { length } = list;
  for (let start = 0; start < length; start += RUN)
    insertionSort(list, start, Math.min(start + RUN, length), compare);
  if (length <= RUN) return;
  const source = slice(list);
  for (let width = RUN; width < length; width *= 2) {
    for (let i = 0; i < length; i++) source[i] = list[i];
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let left = start;
      let right = middle;
      for (let i = start; i < end; i++) {
        const takesRight =
          left >= middle || (right < end && compare(source[right], source[left]) < 0);
        list[i] = takesRight ? source[right++] : source[left++];
      }
    }
  }
}

/**
 * Stable, as JavaScript requires. Where a comparison is inconsistent, as `a - b` is with NaN,
 * JavaScript leaves the order open: the verifier then runs the source on this function too.
 */
export function sort<T>(list: List<T>, compare?: Comparison<T>): List<T> {
  if (compare === undefined) heapSort(list as List<number>);
  else mergeSort(list, compare);
  return list;
}

export function toSorted<T>(list: List<T>, compare?: Comparison<T>): List<T> {
  return sort(copyOf(list), compare);
}
