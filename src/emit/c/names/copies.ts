/** Tells apart the definitions that want one name, each by what makes it differ. */
import { extended, snakeCase } from './words.js';

/** C99 promises to tell names apart by their first 63 characters. */
const LONGEST = 60;

export interface Copy {
  /** The constants that it was specialised on. Where they differ, they are the reason for the copy. */
  readonly causes: readonly string[];
  /** Anything else that may tell it from others, best first. */
  readonly traits: readonly string[];
  /** Whether it is the library's, and the user's code names it. */
  readonly isShown: boolean;
}

/** Whether a trait adds something to a name, and leaves it short enough. */
export function suits(name: string, trait: string): boolean {
  const words = snakeCase(trait).replace(/^(of|by|for|with)_/, '');
  return !`_${snakeCase(name)}_`.includes(`_${words}_`) && extended(name, trait).length <= LONGEST;
}

/** The first cause that not all share, or else the trait that the fewest do. */
function traitFor(
  name: string,
  copy: Copy,
  counts: ReadonlyMap<string, number>,
  all: number,
): string | undefined {
  const countOf = (trait: string): number => counts.get(trait) ?? all;
  const tells = (trait: string): boolean => countOf(trait) < all && suits(name, trait);
  const unique = copy.traits.find((trait) => countOf(trait) === 1 && tells(trait));
  const rarest = (): string | undefined =>
    copy.traits.filter(tells).sort((a, b) => countOf(a) - countOf(b))[0];
  return copy.causes.find(tells) ?? unique ?? rarest();
}

/** A name for each. Those that nothing tells apart keep the same one. */
export function distinguish<T extends Copy>(name: string, group: readonly T[]): [T, string][] {
  const counts = new Map<string, number>();
  for (const { causes, traits } of group)
    for (const trait of new Set([...causes, ...traits]))
      counts.set(trait, (counts.get(trait) ?? 0) + 1);
  const shown = group.filter(({ isShown }) => isShown);
  const hasCause = (copy: Copy): boolean =>
    copy.causes.some((cause) => counts.get(cause) !== group.length);
  const plain = group.filter((copy) => !hasCause(copy));
  // The name goes to the one that the user sees, or to the only one that nothing was specialised for.
  const [keeper] = shown.length === 1 ? shown : plain.length === 1 ? plain : [];
  const parts = new Map<string | undefined, T[]>();
  for (const copy of group) {
    const trait = copy === keeper ? undefined : traitFor(name, copy, counts, group.length);
    parts.set(trait, [...(parts.get(trait) ?? []), copy]);
  }
  return [...parts].flatMap(([trait, part]): [T, string][] => {
    const longer = trait === undefined ? name : extended(name, trait);
    if (parts.size > 1 && part.length > 1) return distinguish(longer, part);
    return part
      .toSorted((a, b) => Number(b === keeper) - Number(a === keeper))
      .map((copy) => [copy, longer]);
  });
}
