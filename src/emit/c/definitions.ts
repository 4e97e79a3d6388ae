/** Everything at file scope. Equal definitions are made once, and only those in use are printed. */
import { NamePool } from '../../interface/index.js';
import { isLibraryName } from './library-names.js';
import * as c from './syntax/index.js';

const ORDER: readonly c.Definition['kind'][] = ['tag', 'struct', 'data', 'function'];

export const STATIC = c.fixed('static');

/** Equal for definitions that differ only in their own names. */
function keyOf(definition: c.Definition): string {
  return c.textOf(c.printDefinition(definition, (id) => (id === definition.id ? '' : id.name)));
}

export class Definitions {
  /** The innermost scope being written. A new name must not be hidden by one of its variables. */
  scope: NamePool;
  private readonly all = new Map<c.Identifier, c.Definition>();
  private readonly locals = new Set<string>();
  private readonly byKey = new Map<string, c.Identifier>();

  constructor(readonly names: NamePool) {
    this.scope = names;
  }

  claimLocal(wanted: string): string {
    const name = this.scope.claim(wanted);
    this.locals.add(name);
    return name;
  }

  /** Data can be used where any variable is in scope, so it must not share a name with one. */
  claimForData(wanted: string): string {
    const name = this.claim(wanted);
    return this.locals.has(name) ? this.claimForData(wanted) : name;
  }

  claim(wanted: string): string {
    const name = this.scope.claim(isLibraryName(wanted) ? `${wanted}_` : wanted);
    return this.scope === this.names ? name : this.names.claim(name);
  }

  /** Gives an equal definition of the same `group`, or else adds this one under a free name. */
  define(definition: c.Definition, group = ''): c.Identifier {
    const key = group + keyOf(definition);
    const known = this.byKey.get(key);
    if (known) return known;
    definition.id.name = this.claim(definition.id.name);
    this.byKey.set(key, definition.id);
    return this.add(definition);
  }

  add(definition: c.Definition): c.Identifier {
    this.all.set(definition.id, definition);
    return definition.id;
  }

  /** Lets a type that is declared elsewhere stand for those equal to it. */
  alias(definition: c.Definition): void {
    this.byKey.set(keyOf(definition), definition.id);
  }

  /** The definitions of these, and all that they need, each after those that it uses. */
  reachedFrom(roots: Iterable<c.Identifier>): c.Definition[] {
    const reached = new Set(roots);
    for (const id of reached) {
      const definition = this.all.get(id);
      if (definition) for (const used of c.referencesOf(definition)) reached.add(used);
    }
    const made = [...this.all.values()].filter(({ id }) => reached.has(id));
    return ORDER.flatMap((kind) => made.filter((definition) => definition.kind === kind));
  }
}
