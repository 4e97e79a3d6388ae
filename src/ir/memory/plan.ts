/**
 * Decides where each object lives and when its memory is given back, and adds up the workspace.
 *
 * The workspace is a stack. A function or a pass of a loop gives back what it took when nothing
 * that it made can outlive it. A loop that carries new objects from pass to pass either keeps them
 * all, when that is no more memory, or now and then copies those still in use down over the rest.
 */
import { inputLengths } from '../../interface/index.js';
import type { Allocate, Entry, Func, Loop, Program, Statement, Variable } from '../nodes.js';
import { Polynomial } from '../polynomial.js';
import { isReference, referencesIn, type ObjectType, type Type } from '../types.js';
import { eachStatement } from '../walk.js';
import { Escapes } from './escapes.js';
import { isFresh } from './freshness.js';
import type { MemoryProblem } from './problems.js';
import { objectBytes } from './sizes.js';
import { NONE, accumulated, either, inTurn, type Usage } from './usage.js';

/** The largest object that goes on the C stack. */
const STACK_BYTES = 256;
const MOST_BYTES = 2 ** 31 - 1;
/** A block's size and new address, where blocks can move. */
const BLOCK_HEADER = 8;

/** The workspace is checked as it is taken, but the stack is not: there the bound must be a proof. */
function surelyFits({ length, capacity }: Allocate): boolean {
  if (length === undefined || length.kind === 'constant') return true;
  return 'whole' in length && (length.whole?.max ?? Infinity) <= (capacity?.constant ?? 0);
}

/** A function, or a loop in it. */
interface Scope {
  readonly func: Func;
  readonly isEntry: boolean;
  readonly variables: readonly Variable[];
  readonly escaping: ReadonlySet<ObjectType>;
}

class Planner {
  readonly problems: MemoryProblem[] = [];
  movesObjects = false;
  private readonly usages = new Map<Func, Usage>();
  private readonly capacities = new Map<ObjectType, Polynomial>();

  constructor(
    private readonly program: Program,
    private readonly escapes: Escapes,
    private readonly blockHeader: number,
  ) {
    const note = (type: Type, capacity: Polynomial): unknown =>
      isReference(type) &&
      this.capacities.set(type, capacity.max(this.capacities.get(type) ?? Polynomial.ZERO));
    for (const global of program.globals) note(global.type, Polynomial.of(global.capacity ?? 0));
    for (const func of program.functions) {
      eachStatement(
        func.body,
        (statement) =>
          statement.kind === 'allocate' &&
          note(statement.variable.type, statement.capacity ?? Polynomial.ZERO),
      );
    }
    for (const func of program.functions) this.usageOf(func);
    for (const entry of program.entries) this.planEntry(entry);
    this.planState();
  }

  private usageOf(func: Func): Usage {
    const { cycle } = func;
    if (cycle && !cycle.some((member) => this.usages.has(member))) this.planRecursion(cycle);
    const usage = this.usages.get(func) ?? this.planFunction(func);
    this.usages.set(func, usage);
    return usage;
  }

  /**
   * Each level of a recursion gives back all but what it leaves to its caller, however much the
   * levels below it took. So the whole needs no more than the hungriest level, times the depth.
   */
  private planRecursion(cycle: readonly Func[]): void {
    const heads = cycle.filter(({ isReentered }) => isReentered);
    const assume = (usages: readonly Usage[]): void => {
      for (const member of cycle) this.usages.delete(member);
      heads.forEach((head, i) => this.usages.set(head, usages[i]));
    };
    let levels = heads.map(() => NONE);
    for (let hasGrown = true; hasGrown;) {
      const below = levels;
      assume(below.map((level) => ({ ...level, peak: level.kept })));
      levels = heads.map((head) => this.planLevel(head));
      hasGrown = levels.some(({ types }, i) => types.size > below[i].types.size);
    }
    const peak = levels.reduce(either).peak.times(this.program.maxDepth ?? 0);
    assume(levels.map((level) => (peak.constant === 0 ? NONE : { ...level, peak })));
  }

  private planLevel(func: Func): Usage {
    const usage = this.planFunction(func);
    const escaping = this.escapes.leftByCall(func);
    const types = new Set([...usage.types].filter((type) => escaping.has(type)));
    if (types.size === 0) return usage;
    const roots = func.parameters.filter(
      ({ type }) => this.liveBytes(type, types, false).constant !== 0,
    );
    const live = roots.reduce(
      (total, { type }) => total.plus(this.liveBytes(type, types, false)),
      this.stateBytes(types).plus(this.liveBytes(func.result.type, types, true)),
    );
    this.checkLinks({ body: func.body, origin: func.origin }, func, func.parameters, types);
    this.movesObjects = true;
    func.compaction = { roots, types, threshold: live };
    return { peak: usage.peak.max(usage.kept.plus(live)), kept: live, types };
  }

  private planFunction(func: Func): Usage {
    const isEntry = this.program.entries.some((entry) => entry.func === func);
    const escaping = this.escapes.leftByCall(func);
    const usage = this.planBlock(func.body, {
      func,
      isEntry,
      variables: func.parameters,
      escaping,
    });
    func.releases =
      !isEntry && usage.types.size > 0 && ![...usage.types].some((type) => escaping.has(type));
    return func.releases ? { ...NONE, peak: usage.peak } : usage;
  }

  private planBlock(block: readonly Statement[], outer: Scope): Usage {
    const variables = [...outer.variables];
    const scope = { ...outer, variables };
    let usage = NONE;
    for (const statement of block) {
      usage = inTurn(usage, this.planStatement(statement, scope));
      const declares = statement.kind === 'declare' || statement.kind === 'allocate';
      if (declares && referencesIn(statement.variable.type).size > 0)
        variables.push(statement.variable);
    }
    return usage;
  }

  private planStatement(statement: Statement, scope: Scope): Usage {
    switch (statement.kind) {
      case 'allocate':
        return this.planAllocation(statement, scope);
      case 'if':
        return either(
          this.planBlock(statement.then, scope),
          this.planBlock(statement.otherwise, scope),
        );
      case 'block':
        return this.planBlock(statement.body, scope);
      case 'try': {
        // A failure skips the releases on its way out.
        const body = this.planBlock(statement.body, scope);
        const leaks =
          body === NONE
            ? body
            : { ...body, kept: body.peak, types: new Set([...body.types, LEAKED]) };
        return inTurn(leaks, this.planBlock(statement.handler, scope));
      }
      case 'loop':
        return this.planLoop(statement, scope);
      default:
        return (
          ('value' in statement &&
            statement.value?.kind === 'call' &&
            this.usageOf(statement.value.callee)) ||
          NONE
        );
    }
  }

  private planAllocation(statement: Allocate, { isEntry, escaping }: Scope): Usage {
    const type = statement.variable.type as ObjectType;
    const isSmall = (objectBytes(type, statement.capacity, 0).constant ?? Infinity) <= STACK_BYTES;
    statement.onStack = isSmall && surelyFits(statement) && !isEntry && !escaping.has(type);
    const bytes = objectBytes(type, statement.capacity, this.blockHeader);
    return statement.onStack ? NONE : { peak: bytes, kept: bytes, types: new Set([type]) };
  }

  /** The most bytes of `moving` objects that one value can lead to. */
  private liveBytes(type: Type, moving: ReadonlySet<ObjectType>, mayBeNew: boolean): Polynomial {
    const capacity = isReference(type) ? this.capacities.get(type) : undefined;
    const own =
      mayBeNew && isReference(type) && moving.has(type)
        ? objectBytes(type, capacity, this.blockHeader)
        : Polynomial.ZERO;
    if (type.kind === 'array')
      return own.plus(
        this.liveBytes(type.element, moving, mayBeNew || type.written).times(capacity ?? 0),
      );
    if (type.kind === 'union')
      return type.members.reduce(
        (most, member) => most.max(this.liveBytes(member, moving, mayBeNew)),
        own,
      );
    const fields = type.kind === 'record' ? [...type.fields.values()] : [];
    return fields.reduce(
      (total, field) => total.plus(this.liveBytes(field.type, moving, mayBeNew || field.written)),
      own,
    );
  }

  private stateBytes(moving: ReadonlySet<ObjectType>): Polynomial {
    // Only a slot that is written can hold a new object, and each global is counted for its own slots.
    return this.program.globals.reduce(
      (total, { type }) => total.plus(this.liveBytes(type, moving, false)),
      Polynomial.ZERO,
    );
  }

  private planLoop(loop: Loop, outer: Scope): Usage {
    const { func, variables, isEntry } = outer;
    const whole = [loop];
    const left = this.escapes.leftBy(func, whole, new Set(variables));
    const pass = this.planBlock(loop.body, {
      ...outer,
      escaping: new Set([...left, ...outer.escaping]),
    });
    const types = new Set([...pass.types].filter((type) => left.has(type)));
    loop.memory = undefined;
    if (pass.types.size === 0) return pass;
    if (types.size === 0 && !isEntry) {
      loop.memory = 'release';
      return pass;
    }
    const assigned = new Set<Variable>();
    eachStatement(
      whole,
      (statement) => statement.kind === 'assign' && assigned.add(statement.variable),
    );
    const roots = variables.filter(
      (variable) => this.liveBytes(variable.type, types, assigned.has(variable)).constant !== 0,
    );
    const live = roots.reduce(
      (total, root) => total.plus(this.liveBytes(root.type, types, assigned.has(root))),
      this.stateBytes(types),
    );
    const all = loop.trips?.times(pass.kept);
    const copying = live.plus(pass.peak.max(pass.kept.plus(live)));
    if (all && (isEntry || all.at(1e4) <= copying.at(1e4))) {
      loop.memory = 'accumulate';
      return accumulated(pass, all);
    }
    this.checkLinks({ body: whole, origin: loop.origin }, func, variables, types);
    this.movesObjects = true;
    loop.memory = { roots, types, threshold: live };
    return { ...pass, peak: copying, kept: live.plus(pass.kept) };
  }

  /** An object that only the caller still holds would keep a pointer that the copying misses. */
  private checkLinks(
    { body, origin }: Pick<Loop, 'body' | 'origin'>,
    func: Func,
    variables: readonly Variable[],
    moving: ReadonlySet<ObjectType>,
  ): void {
    const holders = this.escapes
      .lastingStores(func, body, new Set(variables))
      .filter(({ value }) => [...referencesIn(value)].some((type) => moving.has(type)))
      .map(({ container }) => container);
    const fromCaller = referencesIn({
      kind: 'union',
      members: func.parameters.map(({ type }) => type),
    });
    const unlinks = this.escapes
      .storesIn(func, func.body)
      .some(({ container, value, statement }) => {
        const replaces =
          statement.kind !== 'push' &&
          (fromCaller.has(container) || this.escapes.inState.has(container));
        return replaces && holders.some((holder) => referencesIn(value).has(holder));
      });
    if (unlinks) this.problems.push({ kind: 'unlinked', func, origin });
  }

  private planEntry(entry: Entry): void {
    const { func, borrowed } = entry;
    const usage = this.usages.get(func) ?? NONE;
    const own = inputLengths(entry.parameters).map(({ name }) => name);
    entry.workspace = usage === NONE ? undefined : usage.peak.within(own).whole();
    if ((entry.workspace?.at(0) ?? 0) > MOST_BYTES)
      this.problems.push({ kind: 'huge', func, origin: func.origin });
    const stores = this.escapes
      .storesIn(func, func.body)
      .filter(({ container }) => this.escapes.inState.has(container))
      .filter(({ statement }) => !this.escapes.loans.has(statement));
    const stored = new Set<ObjectType>();
    for (const store of stores) {
      const reached = referencesIn(store.value);
      reached.forEach((type) => usage.types.has(type) && stored.add(type));
      const origin = store.statement.line ?? store.func.origin;
      const isCopy = reached.size === 1 && isFresh(store.func, store.statement.value);
      if (!isCopy && borrowed.some((type) => reached.has(type)))
        this.problems.push({ kind: 'borrowed', func: store.func, origin });
      else if (
        this.stateBytes(new Set([...reached].filter((type) => usage.types.has(type)))).constant ===
        undefined
      ) {
        this.problems.push({ kind: 'state', func: store.func, origin });
      }
    }
    entry.persists = stored.size > 0 ? stored : undefined;
  }

  private planState(): void {
    const types = new Set(this.program.entries.flatMap((entry) => [...(entry.persists ?? [])]));
    if (types.size === 0) return;
    this.movesObjects = true;
    this.program.statePool = this.stateBytes(types).constant;
    this.program.keptRoom = new Map(
      [...types].map((type) => [type, this.capacities.get(type)?.constant ?? 0]),
    );
    for (const entry of this.program.entries) entry.persists &&= types;
  }
}

/** Stands for what a failed call left in the workspace. Nothing refers to it. */
const LEAKED: ObjectType = {
  kind: 'record',
  id: -1,
  name: 'leaked',
  form: 'object',
  fields: new Map(),
  byReference: true,
};

export function planMemory(program: Program): MemoryProblem[] {
  const escapes = new Escapes(program);
  const plain = new Planner(program, escapes, 0);
  program.movesObjects = plain.movesObjects;
  return (plain.movesObjects ? new Planner(program, escapes, BLOCK_HEADER) : plain).problems;
}
