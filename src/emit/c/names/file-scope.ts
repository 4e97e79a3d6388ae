/** Names the definitions of a file, once it is known which are in it. */
import { cIdentifier, type NamePool } from '../../../interface/index.js';
import type { Definitions } from '../definitions.js';
import * as c from '../syntax/index.js';
import { distinguish, suits, type Copy } from './copies.js';
import { isStandardName } from './standard.js';
import { failingTrait, visibleTraits } from './traits.js';
import { extended, snakeCase } from './words.js';

/** How many callers and callees, near and far, may describe a copy. */
const MOST_NEIGHBOURS = 40;
/** A longer trait is the last resort. */
const SHORT_TRAIT = 24;

type Links = Map<c.Identifier, Set<c.Identifier>>;

/** Nearest first. */
function reach(start: c.Identifier, links: Links): c.Identifier[] {
  const found = new Set(links.get(start));
  for (const id of found)
    if (found.size < MOST_NEIGHBOURS) for (const next of links.get(id) ?? []) found.add(next);
  return [...found];
}

export class FileScope {
  private readonly byId: ReadonlyMap<c.Identifier, c.Definition>;
  private readonly users: Links = new Map();
  /** The functions and data that each function uses, and the types in each struct. */
  private readonly callees: Links = new Map();
  private readonly subjects = new Map<c.Identifier, string | undefined>();

  /** `all` has each definition after those that it uses. `names` holds what is taken already. */
  constructor(
    private readonly all: readonly c.Definition[],
    private readonly definitions: Definitions,
    private readonly names: NamePool,
    private readonly owner: string,
    private readonly isSource: (definition: c.Definition) => boolean,
  ) {
    this.byId = new Map(all.map((one) => [one.id, one]));
    for (const { id } of all) this.users.set(id, new Set());
    for (const user of all) {
      const used = c.referencesOf(user).flatMap((id) => this.byId.get(id) ?? []);
      for (const { id } of used) this.users.get(id)?.add(user.id);
      this.callees.set(
        user.id,
        new Set(
          used.flatMap(({ kind, id }) => (kind === user.kind || kind === 'data' ? [id] : [])),
        ),
      );
    }
    // The subject of a definition is its own, or the one on which all its users agree.
    for (const { id } of all.toReversed()) {
      const [first, ...others] = new Set(
        [...(this.users.get(id) ?? [])].map((user) => this.subjects.get(user)),
      );
      this.subjects.set(
        id,
        definitions.about(id).subject ?? (others.length === 0 ? first : undefined),
      );
    }
  }

  nameAll(): void {
    const unnamed = this.all.filter(({ id }) => !id.isFixed);
    const [structs, rest] = [true, false].map((is) =>
      unnamed.filter(({ kind }) => (kind === 'struct') === is),
    );
    const derived = structs.filter(({ id }) => this.definitions.about(id).nameFromParts);
    const records = structs.filter(({ id }) => !this.definitions.about(id).nameFromParts);
    const wantedByCode = new Set(rest.map(({ id }) => id.name));
    for (const { id } of records)
      if (wantedByCode.has(id.name)) id.name = extended(id.name, 'parts');
    // Once to describe the records by, and again with the names that those were given.
    for (const { id } of derived) this.derive(id);
    this.name(records);
    for (const one of derived) {
      this.derive(one.id);
      this.name([one]);
    }
    for (const { id } of rest) this.derive(id);
    for (const one of rest) this.showCallback(one);
    this.name(rest);
  }

  /** A long name is cut between two words. */
  private derive(id: c.Identifier): void {
    const name = this.definitions
      .about(id)
      .nameFromParts?.()
      .replace(/^(.{1,48})_.*/, (whole, start: string) => (whole.length > 48 ? start : whole));
    if (name) id.name = name.startsWith('sc_') ? name : cIdentifier(name);
  }

  private isShown({ id }: c.Definition): boolean {
    const users = [...(this.users.get(id) ?? [])].flatMap((user) => this.byId.get(user) ?? []);
    return !this.definitions.about(id).isUsers && users.some(this.isSource);
  }

  /** A call of an array method does not show its callback, so its name does: `sc_array_map_for_weights`. */
  private showCallback(one: c.Definition): void {
    if (!one.id.name.startsWith('sc_array_') || !this.isShown(one)) return;
    const callback = reach(one.id, this.callees).find((id) => this.definitions.about(id).isUsers);
    const words = new Set(one.id.name.split('_'));
    const own =
      callback &&
      snakeCase(callback.name)
        .split('_')
        .filter((word) => word !== 'callback' && !words.has(word));
    if (own?.length && suits(one.id.name, own.join('_')))
      one.id.name = extended(one.id.name, `for_${own.join('_')}`);
  }

  private describe(definition: c.Definition): Copy & { id: c.Identifier } {
    const { id } = definition;
    const bare = ({ name }: c.Identifier): string =>
      name.replace(
        new RegExp(`^(sc|${this.owner})_|_callback|_parts$|_in_lanes$|prepared_`, 'g'),
        '',
      );
    const [about, subject, isShown] = [
      this.definitions.about(id),
      this.subjects.get(id),
      this.isShown(definition),
    ];
    const traits = [
      ...(subject ? [subject] : []),
      ...visibleTraits(definition, this.owner),
      ...reach(id, this.callees).map(
        (callee) => `${definition.kind === 'struct' ? 'of' : 'by'}_${bare(callee)}`,
      ),
      ...reach(id, this.users).map((user) => `for_${bare(user)}`),
      ...failingTrait(definition),
    ].sort((a, b) => Number(a.length > SHORT_TRAIT) - Number(b.length > SHORT_TRAIT));
    const causes = [
      ...(subject && (about.isUsers || isShown) ? [subject] : []),
      ...(about.traits ?? []),
    ];
    return { id, causes, traits, isShown };
  }

  private name(chosen: readonly c.Definition[]): void {
    const { names } = this;
    const groups = new Map<string, c.Definition[]>();
    for (const one of chosen) groups.set(one.id.name, [...(groups.get(one.id.name) ?? []), one]);
    const isFree = (name: string): boolean => !names.has(name) && !isStandardName(name);
    // All are described before any is renamed, and a name that only one wants is not lost to a copy.
    const described = [...groups].flatMap(([wanted, group]) =>
      group.length > 1 || !isFree(wanted)
        ? [{ wanted, copies: group.map((one) => this.describe(one)) }]
        : [],
    );
    for (const [wanted, group] of groups)
      if (group.length === 1 && isFree(wanted)) names.claim(wanted);
    for (const { wanted, copies } of described) {
      for (const [{ id, causes, traits }, name] of distinguish(wanted, copies)) {
        const more = names.has(name)
          ? [...causes, ...traits].filter((trait) => suits(name, trait))
          : [];
        const others = names.has(name) ? traits.filter((trait) => suits(wanted, trait)) : [];
        const free = [
          name,
          ...more.map((trait) => extended(name, trait)),
          ...others.map((trait) => extended(wanted, trait)),
        ].find(isFree);
        id.name = names.claim(free ?? (isStandardName(name) ? `${name}_` : name));
      }
    }
  }
}
