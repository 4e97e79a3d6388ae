/**
 * Follows the whole program with ranges in place of numbers. It proves which numbers are
 * integers, which indices are in range, and how long each array can be.
 */
import { BUILT_IN_FAILURES, type Failure } from '../../interface/index.js';
import { anywhere } from '../facts.js';
import type { Call, Expression, Func, Global, Program, Statement } from '../nodes.js';
import { isReference, referencesIn, type ObjectType, type Slot } from '../types.js';
import { eachExpression, eachStatement } from '../walk.js';
import { Activation } from './activation.js';
import type { Thresholds } from './comparisons.js';
import { evaluate } from './expressions.js';
import { Findings } from './findings.js';
import { findInvariant } from './fixpoint.js';
import { ageVariables, create, elementSlot, forget, hasSlots, store } from './heap.js';
import { knownArguments } from './inputs.js';
import { ANY_BOOLEAN, ANY_NUMBER, exactly, joinRanges, withoutLinks, type Range } from './range.js';
import {
  UNKNOWN,
  aged,
  current,
  idOf,
  join,
  mapRanges,
  type Heap,
  type Known,
  type State,
} from './values.js';

/** Calls of one function that are followed in full, before its summaries are used instead. */
const FULL_VISITS = 32;
/** The same for a function whose effect on memory no summary holds. */
const FULL_VISITS_WITH_MEMORY = 4000;
/** Summaries of one function for different arguments, before one for any arguments serves. */
const SUMMARIES = 32;

function emptyState(heap: Heap): State {
  return { variables: new Map(), learnt: new Map(), heap };
}

function keyOf(known: Known): string {
  if (known.kind === 'number')
    return `${known.min} ${known.max} ${known.nan} ${known.negativeZero} ${known.whole} ${known.size}`;
  if (known.kind === 'reference')
    return `[${keyOf(known.length ?? UNKNOWN)}; ${keyOf(known.elements ?? UNKNOWN)}]`;
  return known.kind === 'parts'
    ? `{${[...known.parts].map(([key, part]) => `${idOf(key)} ${keyOf(part)}`).join()}}`
    : '?';
}

export class Analysis {
  readonly findings = new Findings();
  readonly thresholds: Thresholds = new Map();
  /** False while a loop's invariant is still being looked for. */
  isRecording = true;
  /** Where the heaps of failed calls go. */
  private catcher: { heap: Heap; last?: Heap } | undefined;
  private readonly visits = new Map<Func, number>();
  private readonly summaries = new Map<
    Func,
    Map<string, { result: Known | undefined; isRecorded: boolean }>
  >();
  private readonly references = new Map<Global, Known>();
  /** The types of the objects that each function can make. */
  private readonly made = new Map<Func, Set<ObjectType>>();
  private readonly allocates = anywhere((node) => node.kind === 'allocate');
  private readonly usesSlots = anywhere((node) => {
    const type =
      'variable' in node && node.kind === 'allocate'
        ? node.variable.type
        : 'array' in node
          ? node.array.type
          : 'object' in node
            ? node.object.type
            : undefined;
    return (
      type !== undefined &&
      isReference(type) &&
      (hasSlots(type) || (type.kind === 'array' && elementSlot(type) !== undefined))
    );
  });

  /**
   * With `countsGrowth` it works harder for bounds on sizes, and assumes that no index is ever out
   * of range; what it then finds is used for sizes alone, which are checked again at run time.
   */
  constructor(
    private readonly program: Program,
    readonly countsGrowth: boolean,
  ) {
    for (const func of program.functions) {
      const types = new Set<ObjectType>();
      eachStatement(
        func.body,
        (statement) =>
          statement.kind === 'allocate' &&
          hasSlots(statement.variable.type as ObjectType) &&
          types.add(statement.variable.type as ObjectType),
      );
      eachExpression(
        func.body,
        (inner) =>
          inner.kind === 'call' && this.made.get(inner.callee)?.forEach((type) => types.add(type)),
      );
      this.made.set(func, types);
    }
  }

  get isCatching(): boolean {
    return this.catcher !== undefined;
  }

  run(): Findings {
    const { entries, functions, globals } = this.program;
    const start = emptyState(new Map());
    for (const global of globals) this.createGlobal(global, start);
    const remade = new Set(entries.flatMap((entry) => [...(this.made.get(entry.func) ?? [])]));
    for (const [global, known] of this.references)
      this.references.set(
        global,
        aged(known, (type) => remade.has(type)),
      );
    const callEach = ({ heap }: State): void => {
      for (const entry of entries) {
        const state = emptyState(heap);
        if (this.inline(entry.func, knownArguments(entry, state), state))
          this.noteFailure(state, undefined);
      }
    };
    // State outlives a call, so calls are the passes of one more loop.
    const pass = (head: State): State => emptyState(this.catching(head.heap, () => callEach(head)));
    const search = { thresholds: this.thresholds, restless: new Set<never>(), pass };
    callEach(
      globals.some((global) => global.inState)
        ? this.quietly(() => findInvariant(start, search))
        : start,
    );
    if (entries.length === 0)
      for (const func of functions) if (func.kernel) this.summarise(func, [], start.heap);
    return this.findings;
  }

  /** Runs a search, whose passes are neither recorded nor seen by a `catch`. */
  quietly<T>(search: () => T): T {
    const { isRecording, catcher } = this;
    Object.assign(this, { isRecording: false, catcher: undefined });
    const found = search();
    Object.assign(this, { isRecording, catcher });
    return found;
  }

  /** All that the heap can be when the code fails. */
  catching(heap: Heap, run: () => void): Heap {
    const outer = this.catcher;
    const catcher = (this.catcher = { heap });
    run();
    this.catcher = outer;
    this.noteFault(emptyState(catcher.heap));
    return catcher.heap;
  }

  noteFailure(state: State, failure: Failure | undefined): void {
    const { catcher } = this;
    if (!catcher || (this.countsGrowth && failure === BUILT_IN_FAILURES.indexOutOfRange)) return;
    if (state.heap === catcher.last && state.learnt.size === 0) return;
    const heap = new Map(catcher.heap);
    for (const [place, known] of state.heap) {
      if (heap.get(place) !== known)
        heap.set(
          place,
          mapRanges(join(heap.get(place), current(known, state.learnt)), withoutLinks),
        );
    }
    Object.assign(catcher, { heap, last: state.heap });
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

  referenceTo(global: Global): Known {
    return this.references.get(global) ?? UNKNOWN;
  }

  /** Undefined when it cannot return. Unless it `standsAlone`, it must leave the state as it is. */
  call(
    { callee }: Call,
    args: readonly Known[],
    given: State,
    standsAlone: boolean,
  ): Known | undefined {
    const state = standsAlone ? given : { ...given, learnt: new Map(given.learnt) };
    const visits = (this.visits.get(callee) ?? 0) + 1;
    this.visits.set(callee, visits);
    const touchesMemory = !callee.kernel && this.usesSlots(callee);
    if (!callee.kernel && visits <= (touchesMemory ? FULL_VISITS_WITH_MEMORY : FULL_VISITS))
      return this.inline(callee, args, state);
    if (touchesMemory) this.forgetAll(state);
    this.noteFailure(state, undefined);
    const isGeneral =
      callee.kernel ||
      touchesMemory ||
      ((this.summaries.get(callee)?.size ?? 0) >= SUMMARIES && !this.allocates(callee));
    const result = this.summarise(
      callee,
      isGeneral ? [] : args.map((arg) => mapRanges(current(arg, state.learnt), withoutLinks)),
      state.heap,
    );
    return callee.kernel && result ? UNKNOWN : result && aged(result, () => touchesMemory);
  }

  private everyType: ObjectType[] | undefined;

  private forgetAll(state: State): void {
    if (this.everyType === undefined) {
      const types = new Set<ObjectType>();
      for (const func of this.program.functions)
        eachExpression(func.body, (inner) => referencesIn(inner.type, types));
      this.everyType = [...types];
    }
    for (const type of this.everyType) forget(state, type);
    ageVariables(state, () => true);
  }

  private summarise(func: Func, args: readonly Known[], heap: Heap): Known | undefined {
    const summaries =
      this.summaries.get(func) ??
      new Map<string, { result: Known | undefined; isRecorded: boolean }>();
    this.summaries.set(func, summaries);
    const key = args.map(keyOf).join();
    let summary = summaries.get(key);
    if (summary === undefined || (this.isRecording && !summary.isRecorded)) {
      const result = this.inline(func, args, emptyState(heap));
      summaries.set(
        key,
        (summary = {
          result: result && mapRanges(result, withoutLinks),
          isRecorded: this.isRecording,
        }),
      );
    }
    return summary.result;
  }

  private inline(func: Func, args: readonly Known[], state: State): Known | undefined {
    const activation = new Activation(this, func);
    const own: State = { variables: new Map(), learnt: new Map(state.learnt), heap: state.heap };
    func.parameters.forEach((parameter, i) => activation.bind(parameter, args[i] ?? UNKNOWN, own));
    activation.run(func.body, own);
    const { exit, result } = activation;
    if (exit === undefined) return undefined;
    // Only what the callee learnt of the caller's own numbers is of any use to it.
    const wanted = [
      ...args,
      result ?? UNKNOWN,
      ...(exit.heap === state.heap && !this.usesSlots(func) ? [] : exit.heap.values()),
    ];
    const keep = (range: Range): Range => {
      const fact = range.equals && exit.learnt.get(range.equals.identity);
      if (fact && range.equals) state.learnt.set(range.equals.identity, fact);
      return range;
    };
    for (const known of wanted) mapRanges(known, keep);
    state.heap = exit.heap;
    const made = this.made.get(func);
    if (made?.size && state.variables.size > 0) ageVariables(state, (type) => made.has(type));
    return result;
  }

  private createGlobal(global: Global, state: State): void {
    const { type, contents } = global;
    const at = new Activation(this, this.program.functions[0]);
    for (const [other, known] of this.references)
      if (other.type === type)
        this.references.set(
          other,
          aged(known, () => true),
        );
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
      );
      this.references.set(global, { kind: 'reference', type, newest: true });
    } else if (type.kind === 'array') {
      const slot = elementSlot(type);
      const items = slot || !type.written ? contents.map((item) => evaluate(at, item, state)) : [];
      if (slot) for (const item of items) store(state, UNKNOWN, slot, item);
      const numbers = items.filter((item) => item.kind === 'number');
      const length = exactly(contents.length);
      create(state, type, new Map([[type, length]]));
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
