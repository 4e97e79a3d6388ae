/**
 * Follows the whole program with ranges in place of numbers. It proves which numbers are
 * integers, which indices are in range, and how long each array can be.
 */
import { BUILT_IN_FAILURES, longestArray, type Failure } from '../../interface/index.js';
import { usingState } from '../facts.js';
import type { Call, Entry, Expression, Func, Global, Loop, Program, Statement } from '../nodes.js';
import { referencesIn, type ObjectType, type Slot } from '../types.js';
import { Activation } from './activation.js';
import type { Thresholds } from './comparisons.js';
import { findCounters, type Counter } from './counters.js';
import { evaluate } from './expressions.js';
import { Findings } from './findings.js';
import { findInvariant } from './fixpoint.js';
import { Footprints } from './footprints.js';
import { ageVariables, create, elementSlot, placesIn, store } from './heap.js';
import { knownArguments } from './inputs.js';
import { Lasting } from './lasting.js';
import {
  ANY_BOOLEAN,
  ANY_NUMBER,
  exactly,
  joinRanges,
  limitArraysTo,
  withoutLinks,
  type Range,
} from './range.js';
import { Signs } from './signs.js';
import { Summaries } from './summaries.js';
import { Table } from './table.js';
import {
  UNKNOWN,
  aged,
  current,
  emptyState,
  join,
  mapRanges,
  type Heap,
  type Known,
  type State,
} from './values.js';

/** Calls of one function that are followed in full, before its summaries are used instead. */
const FULL_VISITS = 32;
/** The same for one that uses objects in memory, of which a summary says less. */
const FULL_VISITS_WITH_MEMORY = 100;
/** The same for one that resizes an argument, which a summary could not tell from others of its type. */
const FULL_VISITS_WHEN_RESIZING = 2000;
/** A function this short is always followed in the search for sizes, however often it is called. */
const FEW_STEPS = 100;

/** Rising functions that sizes are made from, as in Sturges' rule for the bins of a histogram. */
const RISING = new Map([
  ['log', Math.log],
  ['log2', Math.log2],
  ['log10', Math.log10],
  ['cbrt', Math.cbrt],
]);

function boundOnKernel(name: string, given: Known | undefined, state: State): Range | undefined {
  const [rising, argument] = [RISING.get(name), given && current(given, state.learnt)];
  if (!rising || argument?.kind !== 'number' || !(argument.max >= 1)) return undefined;
  return { ...ANY_NUMBER, max: rising(argument.max) * (1 + 1e-6) + 1e-9 };
}

export class Analysis {
  readonly findings = new Findings();
  readonly thresholds: Thresholds = new Map();
  /** False while a loop's invariant is still being looked for. */
  isRecording = true;
  openSearches = 0;
  /** Where the heaps of failed calls go. */
  private catcher: { heap: Heap; noted?: Heap } | undefined;
  private readonly visits = new Map<Func, number>();
  readonly signs: Signs;
  readonly footprints = new Footprints();
  readonly madeTypes = new Set<ObjectType>();
  private readonly summaries = new Summaries(this);
  private readonly counters = new Map<Loop, Counter[]>();
  private readonly references = new Map<Global, Known>();

  /**
   * With `countsGrowth` it works harder for bounds on sizes, and assumes that no index is ever out
   * of range; what it then finds is used for sizes alone, which are checked again at run time.
   */
  constructor(
    readonly program: Program,
    readonly countsGrowth: boolean,
  ) {
    this.signs = new Signs(program);
  }

  get isCatching(): boolean {
    return this.catcher !== undefined;
  }

  run(): Findings {
    const { entries, functions, globals } = this.program;
    limitArraysTo(longestArray(this.program.precision));
    const start = emptyState(new Table());
    const newest = new Map<ObjectType, Global>();
    for (const global of globals) {
      const older = newest.get(global.type);
      const known = older && this.references.get(older);
      if (known)
        this.references.set(
          older,
          aged(known, () => true),
        );
      newest.set(global.type, global);
      this.createGlobal(global, start);
    }
    const remade = new Set(entries.flatMap((entry) => [...this.footprints.of(entry.func).made]));
    for (const [global, known] of this.references)
      this.references.set(
        global,
        aged(known, (type) => remade.has(type)),
      );
    const usesState = usingState();
    const stateful = entries.filter((entry) => usesState(entry.func));
    const callEach = (called: readonly Entry[], { heap }: State): void => {
      for (const entry of called) {
        const state = emptyState(heap);
        if (this.inline(entry.func, knownArguments(entry, state), state))
          this.noteFailure(state, undefined);
      }
    };
    // State outlives a call, so calls are the passes of one more loop.
    const lasting = new Set(
      globals.flatMap(({ type }) => [...referencesIn(type)].flatMap(placesIn)),
    );
    const pass = (head: State): State => {
      const heap = this.catching(head.heap, () => callEach(stateful, head)).copy();
      heap.eachChange(undefined, (place) => lasting.has(place) || heap.delete(place));
      return emptyState(heap);
    };
    const search = { thresholds: this.thresholds, restless: new Set<never>(), pass };
    const between = this.quietly(() => findInvariant(start, search));
    this.findings.lasting = new Lasting(between.heap, this.references);
    callEach(entries, between);
    if (entries.length === 0)
      for (const func of functions) if (func.kernel) this.summaries.apply(func, [], start);
    return this.findings;
  }

  /** Runs a search, whose passes are neither recorded nor seen by a `catch`. */
  quietly<T>(search: () => T): T {
    const { isRecording, catcher } = this;
    Object.assign(this, { isRecording: false, catcher: undefined });
    this.openSearches++;
    const found = search();
    this.openSearches--;
    Object.assign(this, { isRecording, catcher });
    return found;
  }

  /** Runs code whose failures no outer `catch` sees. With `catches`, gives all that the heap can be at one. */
  apart(heap: Heap, catches: boolean, run: () => void): Heap | undefined {
    const outer = this.catcher;
    const catcher = (this.catcher = catches ? { heap } : undefined);
    run();
    this.catcher = outer;
    return catcher?.heap;
  }

  /** The same for a `try`, which a fault of memory passes by. */
  catching(heap: Heap, run: () => void): Heap {
    const failed = this.apart(heap, true, run) ?? heap;
    this.noteFault(emptyState(failed));
    return failed;
  }

  noteFailure(state: State, failure: Failure | undefined): void {
    const { catcher } = this;
    if (!catcher || (this.countsGrowth && failure === BUILT_IN_FAILURES.indexOutOfRange)) return;
    const [heap, noted] = [catcher.heap.copy(), state.heap.copy()];
    state.heap.eachChange(catcher.noted ?? catcher.heap, (place, known) => {
      const [before, now] = [heap.get(place), current(known, state.learnt)];
      if (before === known) return;
      heap.set(place, mapRanges(join(before, now), withoutLinks));
      // A value that tests have narrowed is noted only in part.
      if (now !== known) noted.delete(place);
    });
    Object.assign(catcher, { heap, noted });
  }

  /** A point where memory can run out or an index can be wrong. */
  noteFault(state: State): void {
    this.noteFailure(state, BUILT_IN_FAILURES.indexOutOfRange);
  }

  noteRisk(node: Expression | Statement, state: State): void {
    if (this.isRecording) this.findings.risky.add(node);
    this.noteFault(state);
  }

  noteSlot(slot: Slot | Call, known: Known): Known {
    const { kind } = slot.type;
    if (kind !== 'number' && kind !== 'boolean') return known;
    const range = known.kind === 'number' ? known : kind === 'boolean' ? ANY_BOOLEAN : ANY_NUMBER;
    if (this.isRecording) this.findings.note(slot, range);
    return range;
  }

  countersOf(loop: Loop): readonly Counter[] {
    const counters = this.counters.get(loop) ?? findCounters(loop);
    this.counters.set(loop, counters);
    return counters;
  }

  referenceTo(global: Global): Known {
    const known = this.references.get(global) ?? UNKNOWN;
    return this.countsGrowth && known.kind === 'reference' ? { ...known, identity: global } : known;
  }

  /** Undefined when it cannot return. Unless it `standsAlone`, it must leave the state as it is. */
  call(
    { callee }: Call,
    args: readonly Known[],
    given: State,
    standsAlone: boolean,
  ): Known | undefined {
    if (this.countsGrowth && callee.affectsNoSize) return UNKNOWN;
    const state = standsAlone ? given : { ...given, learnt: given.learnt.copy() };
    const visits = (this.visits.get(callee) ?? 0) + 1;
    this.visits.set(callee, visits);
    // Within a cycle only the functions that are reentered have summaries.
    const isFollowed = callee.cycle
      ? !callee.isReentered
      : !callee.kernel && visits <= this.fullVisits(callee, args);
    if (isFollowed) {
      const known = this.inline(callee, args, state);
      // A test of what a getter read tells of that object, as a test of the field itself does.
      given.focus = state.focus;
      return known;
    }
    const result = this.summaries.apply(callee, callee.kernel ? [] : args, state);
    if (!callee.kernel || !result) return result;
    return (this.countsGrowth && boundOnKernel(callee.name, args[0], state)) || UNKNOWN;
  }

  private fullVisits(callee: Func, args: readonly Known[]): number {
    const { places, changed, steps } = this.footprints.of(callee);
    if (this.countsGrowth && steps <= FEW_STEPS) return Infinity;
    const isResized = (arg: Known): boolean => arg.kind === 'reference' && changed.has(arg.type);
    if (this.countsGrowth && args.some(isResized)) return FULL_VISITS_WHEN_RESIZING;
    return places.size > 0 ? FULL_VISITS_WITH_MEMORY : FULL_VISITS;
  }

  /** Follows a call statement by statement. */
  inline(func: Func, args: readonly Known[], state: State): Known | undefined {
    const activation = new Activation(this, func);
    const own: State = {
      variables: new Table(),
      learnt: state.learnt.copy(),
      heap: state.heap,
      focus: state.focus,
    };
    func.parameters.forEach((parameter, i) => activation.bind(parameter, args[i] ?? UNKNOWN, own));
    activation.run(func.body, own);
    const { exit, result } = activation;
    if (exit === undefined) return undefined;
    const { places, made } = this.footprints.of(func);
    // Only what the callee learnt of the caller's own numbers is of any use to it.
    const wanted = [
      ...args,
      result ?? UNKNOWN,
      ...[...places].map((place) => exit.heap.get(place) ?? UNKNOWN),
      ...[...(exit.focus?.values() ?? [])].map(({ value }) => value),
    ];
    const keep = (range: Range): Range => {
      const fact = range.equals && exit.learnt.get(range.equals.identity);
      if (fact && range.equals) state.learnt.set(range.equals.identity, fact);
      return range;
    };
    for (const known of wanted) mapRanges(known, keep);
    state.heap = exit.heap;
    state.focus = exit.focus;
    if (made.size > 0) ageVariables(state, (type) => made.has(type));
    return result;
  }

  private createGlobal(global: Global, state: State): void {
    const { type, contents } = global;
    const at = new Activation(this, this.program.functions[0]);
    if (contents instanceof Map) {
      const fields = type.kind === 'record' ? [...type.fields.values()] : [];
      create(
        state,
        type,
        new Map(
          fields.map((field) => {
            const value = contents.get(field.name);
            return [field, value && this.noteSlot(field, evaluate(at, value, state))];
          }),
        ),
        this.madeTypes,
      );
      this.references.set(global, { kind: 'reference', type, newest: true });
    } else if (type.kind === 'array') {
      const slot = elementSlot(type);
      const items = slot || !type.written ? contents.map((item) => evaluate(at, item, state)) : [];
      if (slot) for (const item of items) store(state, UNKNOWN, slot, item);
      const numbers = items.filter((item) => item.kind === 'number');
      const length = exactly(contents.length);
      create(state, type, new Map([[type, length]]), this.madeTypes);
      const elements = numbers.length > 0 ? numbers.reduce(joinRanges) : undefined;
      this.references.set(global, {
        kind: 'reference',
        type,
        newest: true,
        length: type.resizable ? undefined : length,
        elements,
      });
    }
  }
}
