/** Names for the numbers in a state, so that those of two states can be paired. */
import type { Range } from './range.js';
import { idOf, mapRanges, withLearnt, type Known, type Place, type State } from './values.js';

export type Naming = (path: readonly object[]) => string;

export const byPlace: Naming = (path) => path.map(idOf).join('.');

/** The newest object and the older ones as one, for a store that may reach either. */
export const bySlot: Naming = (path) =>
  byPlace(path.map((step) => ('isNewest' in step ? (step as Place).slot : step)));

export function mapState(
  state: State,
  change: (range: Range, path: readonly object[]) => Range,
): State {
  const mapAll = <Key extends object>(values: ReadonlyMap<Key, Known>): Map<Key, Known> =>
    new Map([...values].map(([key, known]) => [key, mapRanges(known, change, [key])]));
  return {
    variables: mapAll(state.variables),
    heap: mapAll(state.heap),
    learnt: new Map(state.learnt),
    focus: state.focus,
  };
}

/** Visits each number with all that tests have shown of it. */
export function eachRange(
  state: State,
  visit: (range: Range, path: readonly object[]) => void,
): void {
  mapState(state, (range, path) => {
    visit(withLearnt(range, state.learnt), path);
    return range;
  });
}

export function rangesIn(state: State): Map<string, Range> {
  const ranges = new Map<string, Range>();
  eachRange(state, (range, path) => ranges.set(byPlace(path), range));
  return ranges;
}
