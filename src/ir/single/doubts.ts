/** Float arguments that are used as only an integer could be for long. They may be meant, so they are warnings. */
import type { Doubt, Entry, Expression, Origin, Program, Variable } from '../nodes.js';
import type { Operator } from '../operators.js';
import { eachStatement, eachSubexpression, operandsOf } from '../walk.js';
import type { Flow } from './flow.js';
import { statePlaces } from './hazards.js';
import { placeRead, type Place } from './places.js';

const MIXING: readonly Operator[] = ['^', '>>>', 'imul'];

/** Only its name tells `now - last` from the difference of two readings. */
const CLOCK = /^(now|current_?time|timestamp|time_?(ms|us)|uptime|millis|micros|ticks?$)/i;

function floatParameters({ func, inputs, parameters }: Entry): [Variable, string][] {
  return func.parameters.flatMap((variable): [Variable, string][] => {
    const { name, shape } = parameters[inputs.get(variable) ?? 0];
    return shape.kind === 'scalar' && shape.type === 'single' ? [[variable, name]] : [];
  });
}

function placesCopied(node: Expression): Place[] {
  if (node.kind === 'conditional') return [node.whenTrue, node.whenFalse].flatMap(placesCopied);
  const place = placeRead(node);
  return place ? [place] : [];
}

/** Gives the places that the number in one can come to unchanged, itself among them. */
function copying({ writes }: Flow): (source: Place) => Set<Place> {
  const takers = new Map<Place, Set<Place>>();
  for (const { place, value } of writes)
    for (const from of placesCopied(value))
      takers.set(from, (takers.get(from) ?? new Set()).add(place));
  return (source) => {
    const reached = new Set([source]);
    for (const place of reached) for (const next of takers.get(place) ?? []) reached.add(next);
    return reached;
  };
}

/** Gives the first item that has a copy of any of some places among its values. */
function firstTaking<Item>(
  items: readonly Item[],
  valuesOf: (item: Item) => readonly Expression[],
): (places: readonly Place[]) => Item | undefined {
  const firsts = new Map<Place, number>();
  for (const [i, item] of items.entries())
    for (const place of valuesOf(item).flatMap(placesCopied))
      if (!firsts.has(place)) firsts.set(place, i);
  return (places) =>
    items.at(places.reduce((i, place) => Math.min(i, firsts.get(place) ?? i), items.length));
}

export function doubtsIn(program: Program, flow: Flow): Doubt[] {
  const state = statePlaces(program);
  const mixed: [Expression, Origin][] = [];
  for (const func of program.functions.filter(({ origin }) => !origin.library))
    eachStatement(func.body, (statement) => {
      for (const operand of operandsOf(statement))
        eachSubexpression(operand, (node) => {
          if (node.kind === 'operation' && MIXING.includes(node.operator))
            mixed.push([node.operands[0], statement.line ?? func.origin]);
        });
    });
  const kept = flow.writes.filter(({ place, func }) => state.has(place) && !func.origin.library);
  const counts = new Map<Place, number>();
  for (const { place } of flow.writes) counts.set(place, (counts.get(place) ?? 0) + 1);
  const totals = kept.filter(
    ({ place, value }) =>
      // The other write is its first value.
      (counts.get(place) ?? 0) <= 2 &&
      value.kind === 'operation' &&
      value.operator === '+' &&
      value.operands.some((operand) => placeRead(operand) === place),
  );
  const copiesOf = copying(flow);
  const firstWord = firstTaking(mixed, ([node]) => [node]);
  const firstKept = firstTaking(kept, ({ value }) => [value]);
  const firstTotal = firstTaking(totals, ({ value }) => operandsOf(value));

  return program.entries.flatMap((entry) =>
    floatParameters(entry).flatMap(([variable, parameter]): Doubt[] => {
      const copies = [...copiesOf(variable)];
      const found = [
        ['word', firstWord(copies)?.[1]],
        ['clock', CLOCK.test(parameter) ? firstKept(copies)?.origin : undefined],
        ['total', firstTotal(copies)?.origin],
      ] as const;
      return found.flatMap(([kind, origin]) =>
        origin ? { kind, entry: entry.name, parameter, origin } : [],
      );
    }),
  );
}
