/** A loop is followed until what is known at its head stops changing, then once more for the record. */
import type { Loop, Variable } from '../nodes.js';
import { Polynomial } from '../polynomial.js';
import { eachStatement, someExpression } from '../walk.js';
import type { Activation } from './activation.js';
import { split } from './expressions.js';
import { findInvariant, type Search } from './fixpoint.js';
import { sizeOf, withSize, type Range } from './range.js';
import { tripsOf } from './trips.js';
import {
  copyState,
  current,
  idOf,
  joinStates,
  mapRanges,
  type Known,
  type Place,
  type State,
} from './values.js';

const restlessByLoop = new WeakMap<Loop, Set<Variable>>();

function restlessIn(loop: Loop): Set<Variable> {
  const known = restlessByLoop.get(loop);
  if (known) return known;
  const restless = new Set<Variable>();
  eachStatement([loop], (statement) => {
    if (
      statement.kind !== 'assign' ||
      statement.value.kind !== 'operation' ||
      !['+', '-', '*'].includes(statement.value.operator)
    )
      return;
    if (
      someExpression(
        statement.value,
        (inner) => inner.kind === 'variable' && inner.variable === statement.variable,
      )
    )
      restless.add(statement.variable);
  });
  restlessByLoop.set(loop, restless);
  return restless;
}

type Naming = (path: readonly object[]) => string;

const byPlace: Naming = (path) => path.map(idOf).join('.');

/** The newest object and the older ones as one, for a store that may reach either. */
const bySlot: Naming = (path) =>
  byPlace(path.map((step) => ('isNewest' in step ? (step as Place).slot : step)));

function mapState(state: State, change: (range: Range, path: readonly object[]) => Range): State {
  const mapAll = <Key extends object>(values: ReadonlyMap<Key, Known>): Map<Key, Known> =>
    new Map([...values].map(([key, known]) => [key, mapRanges(known, change, [key])]));
  return {
    variables: mapAll(state.variables),
    heap: mapAll(state.heap),
    learnt: new Map(state.learnt),
  };
}

function sizesIn(state: State, nameOf: Naming): Map<string, Polynomial | undefined> {
  const sizes = new Map<string, Polynomial | undefined>();
  mapState(state, (range, path) => {
    const [name, size] = [nameOf(path), sizeOf(current(range, state.learnt) as Range)];
    sizes.set(name, sizes.has(name) ? size && sizes.get(name)?.max(size) : size);
    return range;
  });
  return sizes;
}

/**
 * Bounds the counts and lengths that grow by a bounded amount in each of a bounded number of
 * passes. Each gets a symbol for its value at the head, and one pass shows how much is added to it.
 */
function boundGrowth(
  loop: Loop,
  entry: State,
  head: State,
  trips: Polynomial,
  search: Search,
): State {
  const bounds = new Map<string, Polynomial>();
  const boundOf = (path: readonly object[]): Polynomial | undefined =>
    bounds.get(byPlace(path)) ?? bounds.get(bySlot(path));
  for (const nameOf of [byPlace, bySlot]) {
    const starts = sizesIn(entry, nameOf);
    const symbols = new Map<string, string>();
    let isWanted = false;
    const symbolic = mapState(head, (range, path) => {
      const name = nameOf(path);
      if (sizeOf(range) || !range.whole || !starts.get(name)) return range;
      isWanted ||= nameOf === byPlace || (name !== byPlace(path) && !boundOf(path));
      symbols.set(name, `@${idOf(loop)}.${name}`);
      return { ...range, size: Polynomial.symbol(symbols.get(name) ?? '') };
    });
    const back = isWanted ? search.pass(symbolic) : undefined;
    const ends = back && sizesIn(back, nameOf);
    for (const [name, symbol] of symbols) {
      const [start, added] = [starts.get(name), ends?.get(name)?.excessOver(symbol)];
      if (added && start && !added.symbols.some((other) => [...symbols.values()].includes(other)))
        bounds.set(name, start.plus(added.times(trips)));
    }
  }
  const pin = (range: Range, path: readonly object[]): Range => {
    const bound = boundOf(path);
    return bound ? withSize(range, bound) : range;
  };
  return bounds.size > 0 ? findInvariant(entry, { ...search, pin }) : head;
}

export function runLoop(at: Activation, loop: Loop, entry: State): State | undefined {
  const { analysis } = at;
  const { result, exit: returned, breaks, continues } = at;
  const [outerBreaks, outerContinues] = [new Map(breaks), new Map(continues)];
  let exit: State | undefined;
  // Only the last pass's ways out count, as it covers all the others.
  const pass = (head: State): State | undefined => {
    Object.assign(at, {
      result,
      exit: returned,
      breaks: new Map(outerBreaks),
      continues: new Map(outerContinues),
    });
    at.breaks.delete(loop.label);
    at.continues.delete(loop.label);
    const [goesOn, stops] = split(at, loop.condition, head);
    const end = at.run(loop.body, goesOn);
    exit = joinStates(stops, at.breaks.get(loop.label));
    return at.run(loop.update, joinStates(end, at.continues.get(loop.label)));
  };

  const { isRecording } = analysis;
  const search: Search = { thresholds: analysis.thresholds, restless: restlessIn(loop), pass };
  let trips: Polynomial | undefined;
  const head = analysis.quietly(() => {
    const found = findInvariant(entry, search);
    if (!isRecording && !analysis.countsGrowth) return found;
    trips = tripsOf(at, loop, entry, found);
    return trips && analysis.countsGrowth ? boundGrowth(loop, entry, found, trips, search) : found;
  });
  if (isRecording) analysis.findings.trips.add(loop, trips);
  if (isRecording || analysis.countsGrowth || analysis.isCatching) pass(copyState(head));
  return exit;
}
