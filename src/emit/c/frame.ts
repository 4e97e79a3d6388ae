/** The variables and labels of the function being written. */
import { NamePool, cIdentifier } from '../../interface/index.js';
import type { Func, Label, Variable } from '../../ir/index.js';
import { atom, type Code } from './code.js';
import type { Unit } from './unit.js';

/** A place that a `goto` may need; its label is printed only if one does. */
export interface Target {
  readonly name: string;
  isUsed: boolean;
}

export interface Exits {
  readonly end: Target;
  /** Loops only. */
  readonly next?: Target;
  /** Whether C's own `continue` reaches the loop's update. */
  readonly continues?: boolean;
}

export interface Handler extends Target {
  readonly status: string;
}

export class Frame {
  readonly variables = new Map<Variable, Code>();
  readonly read = new Set<Variable>();
  /** How often the whole function reads or assigns each variable. */
  uses: ReadonlyMap<Variable, number> = new Map();
  /** The variables that a compaction assigns. */
  readonly moved = new Set<Variable>();
  /** The C objects that stand for allocations on the stack. */
  readonly storage = new Map<Variable, { object?: string; items?: string }>();
  readonly exits = new Map<Label, Exits>();
  innermostLoop?: Label;
  /** Where a failure goes, inside a `try`. */
  handler?: Handler;
  /** The status that the `catch` being written took. */
  caught?: string;
  /** The names of the pointer to the result, and of the workspace's level at the start. */
  result = 'result';
  mark?: string;
  private readonly labels = new NamePool();

  /** Without a function, only expressions of globals can be written. */
  constructor(
    readonly unit: Unit,
    readonly func?: Func,
  ) {}

  local(wanted: string): string {
    return this.unit.definitions.claimLocal(cIdentifier(wanted));
  }

  bind(variable: Variable): string {
    const name = this.local(variable.name);
    this.variables.set(variable, atom(name));
    return name;
  }

  target(wanted: string): Target {
    return { name: this.labels.claim(cIdentifier(wanted)), isUsed: false };
  }

  inScope<T>(write: () => T): T {
    const { definitions } = this.unit;
    const outer = definitions.scope;
    definitions.scope = new NamePool([], outer);
    const written = write();
    definitions.scope = outer;
    return written;
  }
}
