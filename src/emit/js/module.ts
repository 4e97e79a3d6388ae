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
  private readonly pool = new NamePool([], this.reserved);
  private readonly spare = new Map<string, string>();
  private readonly names = new Map<Func | Global, string>();
  /** The types of the caller's own objects, which keep even their constant fields. */
  private readonly exposed = new Set<Type>();

  constructor({ entries, functions, globals }: Program) {
    // The user's functions have the first choice of names.
    const own = functions.filter((func) => !func.origin.library && func.calledFrom);
    for (const { name } of own)
      if (!this.spare.has(name)) this.spare.set(name, this.pool.claim(identifier(name)));
    for (const global of globals) this.names.set(global, this.pool.claim(identifier(global.name)));
    for (const { func } of entries) for (const { type } of func.parameters) this.expose(type);
    this.catches = functions.some(({ body }) => someStatement(body, ({ kind }) => kind === 'try'));
  }

  /** Names a function before its callers are written: anew, or as the one that has the same text. */
  name(func: Func, same: Func | undefined): void {
    const kept = func.origin.library ? undefined : this.spare.get(func.name);
    if (kept && !same) this.spare.delete(func.name);
    this.names.set(
      func,
      same ? this.nameOf(same) : (kept ?? this.pool.claim(identifier(func.name))),
    );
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
