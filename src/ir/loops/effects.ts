/** What a piece of code reads and changes, to tell whether it can trade places with another. */
import { anywhere, type Node } from '../facts.js';
import type { Func, Label, Program, Statement, Variable } from '../nodes.js';
import { isReference, referencesIn, type Type } from '../types.js';
import { eachExpression, eachStatement } from '../walk.js';

export interface Effects {
  /** The variables around it, and the parts of memory. */
  readonly reads: ReadonlySet<object>;
  readonly writes: ReadonlySet<object>;
  /** Whether any of those that it writes is in memory. */
  readonly stores: boolean;
  /** By an error of the source's. A workspace of the stated size does not run out. */
  readonly fails: boolean;
  /** By a jump to somewhere around it, or a return. */
  readonly leaves: boolean;
}

function meet(a: ReadonlySet<object>, b: ReadonlySet<object>): boolean {
  return [...a].some((thing) => b.has(thing));
}

export function interfere(a: Effects, b: Effects): boolean {
  return meet(a.writes, b.reads) || meet(a.writes, b.writes) || meet(a.reads, b.writes);
}

export function isPure({ writes, fails }: Effects): boolean {
  return writes.size === 0 && !fails;
}

export class EffectFinder {
  /** Whether code takes memory, or does what cannot be seen here. Such code is never moved. */
  readonly isRooted = anywhere(
    (node) =>
      node.kind === 'allocate' ||
      (node.kind === 'call' && !!(node.callee.linked ?? node.callee.cycle ?? node.optional)),
    (func) => this.keepsToItself(func),
  );
  private readonly reachesOut = anywhere(
    (node) =>
      (node.kind === 'allocate' && !node.onStack) ||
      (node.kind === 'global' && node.global.inState) ||
      (node.kind === 'call' && !!(node.callee.linked ?? node.callee.cycle ?? node.optional)),
  );
  /** Leads from a type to another whose objects may be the same memory. */
  private readonly shared = new Map<Type, Type>();
  private readonly known = new Map<Func, Effects>();

  constructor({ entries, functions }: Program) {
    const share = (a: Type, b: Type): unknown =>
      this.memoryOf(a) === this.memoryOf(b) || this.shared.set(this.memoryOf(a), this.memoryOf(b));
    for (const { borrowed } of entries) for (const type of borrowed) share(type, borrowed[0]);
    for (const { body } of functions)
      eachExpression(body, (node) => node.kind === 'view' && share(node.type, node.array.type));
  }

  /** Stores into the arrays in `unseen` do not count, nor those into arrays that the code itself makes. */
  of(block: readonly Statement[], unseen: readonly Variable[] = []): Effects {
    const found = {
      reads: new Set<object>(),
      writes: new Set<object>(),
      stores: false,
      fails: false,
      leaves: false,
    };
    const [own, fresh] = [new Set<Variable | Label>(), new Set(unseen)];
    const write = (memory: object): void => {
      found.writes.add(memory);
      found.stores = true;
    };
    const visit = (node: Node): unknown => {
      switch (node.kind) {
        case 'allocate':
          if (!node.variable.mutable) fresh.add(node.variable);
          return own.add(node.variable);
        case 'declare':
          return own.add(node.variable);
        case 'loop':
        case 'block':
          return own.add(node.label);
        case 'assign':
          return own.has(node.variable) || found.writes.add(node.variable);
        case 'variable':
          return own.has(node.variable) || found.reads.add(node.variable);
        case 'break':
        case 'continue':
          return (found.leaves ||= !own.has(node.label));
        case 'return':
          return (found.leaves = true);
        case 'throw':
        case 'rethrow':
          return (found.fails = true);
        case 'storeElement':
        case 'push':
        case 'shrink':
          if (node.array.kind === 'variable' && fresh.has(node.array.variable)) return;
          return write(this.memoryOf(node.array.type));
        case 'store':
          return write(this.memoryOf(node.object.type));
        case 'length':
        case 'view':
          if (node.array.type.kind !== 'array' || !node.array.type.resizable) return;
          return found.reads.add(this.memoryOf(node.array.type));
        case 'element':
          return found.reads.add(this.memoryOf(node.array.type));
        case 'field':
          return isReference(node.object.type) && found.reads.add(this.memoryOf(node.object.type));
        case 'call': {
          const { reads, writes, fails } = this.ofCall(node.callee);
          for (const memory of reads) found.reads.add(memory);
          writes.forEach(write);
          return (found.fails ||= fails);
        }
      }
    };
    eachStatement(block, visit);
    eachExpression(block, visit);
    return found;
  }

  ofCall(func: Func): Effects {
    const known = this.known.get(func);
    if (known) return known;
    if (func.linked) {
      const given = func.parameters.flatMap(({ type }) => [...referencesIn(type)]);
      const memory = new Set(given.map((type) => this.memoryOf(type)));
      return { reads: memory, writes: memory, stores: true, fails: true, leaves: false };
    }
    // The functions of a cycle have one answer, to which their calls of each other add nothing.
    const group = func.cycle ?? [func];
    for (const member of group) this.known.set(member, this.of([]));
    const all = this.of(group.flatMap(({ body }) => body));
    const parameters = new Set<object>(group.flatMap((member) => member.parameters));
    const isShut = this.keepsToItself(func);
    const [reads, writes] = [all.reads, all.writes].map(
      (things) => new Set(isShut ? [] : [...things].filter((thing) => !parameters.has(thing))),
    );
    const effects = { ...all, reads, writes, stores: all.stores && !isShut, leaves: false };
    for (const member of group) this.known.set(member, effects);
    return effects;
  }

  /** Whether it is the library's, and all the memory that it can change is its own, on the stack. */
  private keepsToItself(func: Func): boolean {
    const { origin, linked, cycle, result, parameters } = func;
    if (!origin.library || linked || cycle || this.reachesOut(func)) return false;
    return [result, ...parameters].every(({ type }) => referencesIn(type).size === 0);
  }

  private memoryOf(type: Type): Type {
    const next = this.shared.get(type);
    return next ? this.memoryOf(next) : type;
  }
}
