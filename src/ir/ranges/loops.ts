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

/** The newest object and the older ones share a name, as a store may reach either. */
function nameOf(path: readonly object[]): string {
  return path.map((step) => idOf('isNewest' in step ? (step as Place).slot : step)).join('.');
}

function mapState(state: State, change: (range: Range, path: readonly object[]) => Range): State {
  const mapAll = <Key extends object>(values: ReadonlyMap<Key, Known>): Map<Key, Known> =>
    new Map([...values].map(([key, known]) => [key, mapRanges(known, change, [key])]));
  return {
    variables: mapAll(state.variables),
    heap: mapAll(state.heap),
    learnt: new Map(state.learnt),
  };
}

function sizesIn(state: State): Map<string, Polynomial | undefined> {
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
  const starts = sizesIn(entry);
  const symbols = new Map<string, string>();
  const symbolic = mapState(head, (range, path) => {
    const name = nameOf(path);
    if (sizeOf(range) || !range.whole || !starts.get(name)) return range;
    symbols.set(name, `@${nameOf([loop])}.${name}`);
    return { ...range, size: Polynomial.symbol(symbols.get(name) ?? '') };
  });
  const back = symbols.size > 0 ? search.pass(symbolic) : undefined;
  if (back === undefined) return head;
  const ends = sizesIn(back);
  const bounds = new Map<string, Polynomial>();
  for (const [name, symbol] of symbols) {
    const added = ends.get(name)?.excessOver(symbol);
    const start = starts.get(name);
    if (added && start && !added.symbols.some((other) => [...symbols.values()].includes(other)))
      bounds.set(name, start.plus(added.times(trips)));
  }
  const pin = (range: Range, path: readonly object[]): Range => {
    const bound = bounds.get(nameOf(path));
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
