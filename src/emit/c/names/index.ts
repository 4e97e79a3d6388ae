/** Names are given last, when it is known what is printed. */
import { NamePool } from '../../../interface/index.js';
import * as c from '../syntax/index.js';
import type { Unit } from '../unit.js';
import { FileScope } from './file-scope.js';
import { nameLocals } from './locals.js';
import { snakeCase } from './words.js';

/** Whether it is one of the user's functions, or an entry point. */
function isSource({ definitions, api }: Unit, { id, kind }: c.Definition): boolean {
  return kind === 'function' && (definitions.about(id).isUsers ?? api.names.has(id.name));
}

/** Data that only the library reads is named as the library's. */
function markLibraryData(inOrder: readonly c.Definition[], unit: Unit): void {
  const roots = inOrder.filter((one) => isSource(unit, one)).flatMap(c.referencesOf);
  const seen = new Set(unit.definitions.reachedFrom(roots, ({ kind }) => kind === 'function'));
  for (const one of inOrder)
    if (one.kind === 'data' && !seen.has(one)) one.id.name = `sc_${snakeCase(one.id.name)}`;
}

/** `inOrder` is as a compiler reads them. Those `inHeader` take the output's prefix. */
export function giveNames(
  unit: Unit,
  inOrder: readonly c.Definition[],
  inHeader: readonly c.Definition[] = [],
): void {
  const { api, definitions, reserved } = unit;
  // An entry point's parameters have the header's names, and C++ lets no member be named as a type.
  const avoided = [
    ...api.entries.flatMap(({ parameters }) =>
      parameters.flatMap((one) => [one.name, one.lengthName ?? 'result']),
    ),
    ...inOrder
      .flatMap((one) => (one.kind === 'struct' ? one.members.map(({ name }) => name) : []))
      .filter((name) => /^[A-Z]|_/.test(name)),
  ];
  const names = new NamePool(avoided, reserved);
  markLibraryData(inOrder, unit);
  const whole = inOrder.filter((one) => one.kind !== 'function' || !one.isPrototype);
  new FileScope(definitions.inOrderOfUse(whole), definitions, names, api.name, (one) =>
    isSource(unit, one),
  ).nameAll();
  for (const { id } of inHeader)
    if (!id.isFixed) id.name = names.claim(`${api.name}_${id.name.replace(/^sc_/, '')}`);
  nameLocals(inOrder, definitions, reserved);
}
