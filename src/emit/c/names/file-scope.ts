/** Names the definitions of a file, once it is known which are in it. A copy is named for what makes it differ. */
import { cIdentifier, type NamePool } from '../../../interface/index.js';
import type { Definitions } from '../definitions.js';
import * as c from '../syntax/index.js';
import { isStandardName } from './standard.js';
import { visibleTraits } from './traits.js';
import { extended, snakeCase } from './words.js';

/** C99 promises to tell names apart by their first 63 characters. */
const LONGEST = 56;

interface Candidate {
  readonly id: c.Identifier;
  readonly traits: readonly string[];
  /** Whether the user's code names it. */
  readonly isShown: boolean;
}

/** Gives each the first trait that not all share, and goes on among those that then still agree. */
function distinguish(name: string, group: readonly Candidate[], give: Give): void {
  const shown = group.filter(({ isShown }) => isShown);
  const shared = (trait: string): boolean => group.every(({ traits }) => traits.includes(trait));
  const says = (trait: string): boolean =>
    !snakeCase(name).includes(snakeCase(trait).replace(/^(of|by|for|with)_/, ''));
  const fits = (trait: string): boolean => says(trait) && extended(name, trait).length <= LONGEST;
  const parts = new Map<string | undefined, Candidate[]>();
  for (const one of group) {
    const keepsName = shown.length === 1 && one.isShown;
    const trait = keepsName
      ? undefined
      : one.traits.find((candidate) => !shared(candidate) && fits(candidate));
    parts.set(trait, [...(parts.get(trait) ?? []), one]);
  }
  for (const [trait, part] of parts) {
    const longer = trait === undefined ? name : extended(name, trait);
    if (parts.size > 1 && part.length > 1) distinguish(longer, part, give);
    else
      for (const one of part.toSorted((a, b) => Number(b.isShown) - Number(a.isShown)))
        give(one, longer);
  }
}

type Give = (candidate: Candidate, name: string) => void;

function usersOf(all: readonly c.Definition[]): Map<c.Identifier, Set<c.Definition>> {
  const users = new Map(all.map(({ id }) => [id, new Set<c.Definition>()]));
  for (const user of all) for (const id of c.referencesOf(user)) users.get(id)?.add(user);
  return users;
}

/** `all` has each definition after those that it uses. `names` holds what is taken already. */
export function nameDefinitions(
  all: readonly c.Definition[],
  definitions: Definitions,
  names: NamePool,
  owner: string,
  isSource: (definition: c.Definition) => boolean,
): void {
  const users = usersOf(all);
  const usersBy = (id: c.Identifier): c.Definition[] => [...(users.get(id) ?? [])];
  // The subject of a definition is its own, or the one on which all its users agree.
  const subjects = new Map<c.Identifier, string | undefined>();
  for (const { id } of all.toReversed()) {
    const inherited = new Set(usersBy(id).map((user) => subjects.get(user.id)));
    subjects.set(
      id,
      definitions.about(id).subject ?? (inherited.size === 1 ? [...inherited][0] : undefined),
    );
  }
  const kinds = new Map(all.map(({ id, kind }) => [id, kind]));
  const isCodeOrData = (id: c.Identifier): boolean => /function|data/.test(kinds.get(id) ?? '');
  const describe = (definition: c.Definition): Candidate => {
    const { id } = definition;
    const callers = usersBy(id).map((user) =>
      user.id.name.replace(new RegExp(`^(sc|${owner})_`), ''),
    );
    const traits = [
      subjects.get(id) ?? [],
      definitions.about(id).traits ?? [],
      visibleTraits(definition, owner, isCodeOrData),
      callers.map((caller) => `for_${caller}`),
    ];
    const isShown = !definitions.about(id).isUsers && usersBy(id).some((user) => isSource(user));
    return { id, traits: traits.flat(), isShown };
  };
  const isFree = (name: string): boolean => !names.has(name) && !isStandardName(name);
  const give: Give = ({ id, traits }, wanted) => {
    const longer = names.has(wanted) ? traits.map((trait) => extended(wanted, trait)) : [];
    const fallback = isStandardName(wanted) ? `${wanted}_` : wanted;
    id.name = names.claim([wanted, ...longer].find(isFree) ?? fallback);
  };
  const name = (chosen: readonly c.Definition[]): void => {
    const groups = new Map<string, Candidate[]>();
    for (const one of chosen.map(describe))
      groups.set(one.id.name, [...(groups.get(one.id.name) ?? []), one]);
    // A name that only one wants is not lost to the copy of another.
    const inOrder = [...groups].sort(([, a], [, b]) => Number(a.length > 1) - Number(b.length > 1));
    for (const [wanted, group] of inOrder) distinguish(wanted, group, give);
  };
  const unnamed = all.filter(({ id }) => !id.isFixed);
  const derive = ({ id }: c.Definition): void => {
    const derived = definitions.about(id).nameFromParts?.();
    if (derived) id.name = derived.startsWith('sc_') ? derived : cIdentifier(derived);
  };
  const derived = unnamed.filter(
    ({ id, kind }) => kind === 'struct' && definitions.about(id).nameFromParts,
  );
  const isRecord = (one: c.Definition): boolean => one.kind === 'struct' && !derived.includes(one);
  // Once to describe the records by, and again with the names that those were given.
  derived.forEach(derive);
  const wantedByCode = new Set(
    unnamed.flatMap(({ kind, id }) => (kind === 'function' ? id.name : [])),
  );
  for (const { id } of unnamed.filter(isRecord))
    if (wantedByCode.has(id.name)) id.name = extended(id.name, 'parts');
  name(unnamed.filter(isRecord));
  for (const one of derived) {
    derive(one);
    name([one]);
  }
  const rest = unnamed.filter(({ kind }) => kind !== 'struct');
  rest.forEach(derive);
  name(rest);
}
