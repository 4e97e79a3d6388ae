/** What the functions of one generated module share. */
import { NamePool } from '../../interface/index.js';
import { childTypes, hasStorage, someStatement } from '../../ir/index.js';
import type { Func, Global, Program, Type } from '../../ir/index.js';
import type { Helper } from './helpers.js';
import { RESERVED, atom, call, identifier, type Code } from './syntax.js';

export class Module {
  readonly reserved = new NamePool(RESERVED);
  readonly helpers = new Set<Helper>();
  /** A symbol for each function or class that is a member of a union. */
  readonly symbols = new Map<object, string>();
  readonly catches: boolean;
  private readonly names = new Map<Func | Global, string>();
  /** The types of the caller's own objects, which keep even their constant fields. */
  private readonly exposed = new Set<Type>();

  constructor({ entries, functions, globals }: Program) {
    const pool = new NamePool([], this.reserved);
    const isLibrary = (func: Func): number => Number(func.origin.library);
    const usersFirst = functions.toSorted((a, b) => isLibrary(a) - isLibrary(b));
    for (const thing of [...globals, ...usersFirst])
      this.names.set(thing, pool.claim(identifier(thing.name)));
    for (const { func } of entries) for (const { type } of func.parameters) this.expose(type);
    this.catches = functions.some(({ body }) => someStatement(body, ({ kind }) => kind === 'try'));
  }

  nameOf(thing: Func | Global): string {
    return this.names.get(thing) as string;
  }

  /** Whether JavaScript needs a value for something of this type. */
  isHeld(type: Type): boolean {
    return hasStorage(type) || this.exposed.has(type);
  }

  isExposed(type: Type): boolean {
    return this.exposed.has(type);
  }

  callHelper(name: Helper, ...args: Code[]): Code {
    this.helpers.add(name);
    return call(name, ...args);
  }

  symbolFor(value: object): Code {
    const name = this.symbols.get(value) ?? `$case${this.symbols.size + 1}`;
    this.symbols.set(value, name);
    return atom(name);
  }

  private expose(type: Type): void {
    if (type.kind === 'record' && !type.shape) this.exposed.add(type);
    for (const child of childTypes(type)) this.expose(child);
  }
}
