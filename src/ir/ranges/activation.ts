/** One call of one function, followed statement by statement. */
import type { Allocate, Expression, Func, Label, Statement, Variable } from '../nodes.js';
import type { ArrayType } from '../types.js';
import type { Analysis } from './analysis.js';
import { rangeOfResult } from './arithmetic.js';
import { checkIndex, evaluate, lengthIn, rangeOf, split } from './expressions.js';
import {
  ageVariables,
  anonymous,
  create,
  elementSlot,
  leadsToSlots,
  narrowToFocus,
  store,
} from './heap.js';
import { runLoop } from './loops.js';
import {
  ANY_LENGTH,
  exactly,
  integers,
  isWithin,
  meetRanges,
  sizeOf,
  type Range,
} from './range.js';
import { Table } from './table.js';
import {
  UNKNOWN,
  copyState,
  current,
  identified,
  join,
  joinStates,
  type Known,
  type State,
} from './values.js';

export class Activation {
  /** Variables that need no place in the state, as nothing that is known of them can change. */
  readonly fixed = new Map<Variable, Known>();
  breaks = new Map<Label, State | undefined>();
  continues = new Map<Label, State | undefined>();
  /** Where the handlers of the open `try` statements start, with all that was assigned since. */
  handlers: readonly State[] = [];
  result: Known | undefined;
  exit: State | undefined;

  constructor(
    readonly analysis: Analysis,
    readonly func: Func,
  ) {}

  bind(variable: Variable, value: Known, state: State): void {
    const known = identified(this.analysis.noteSlot(variable, value));
    const mayChange = variable.mutable || (known.kind !== 'number' && leadsToSlots(variable.type));
    (mayChange ? state.variables : this.fixed).set(variable, known);
  }

  /** Gives the state at the end of the block, if control can reach it. May change the state that it is given. */
  run(block: readonly Statement[], start: State | undefined): State | undefined {
    let state = start;
    for (const statement of block) state &&= this.step(statement, state);
    if (state && block !== this.func.body)
      for (const statement of block)
        if (statement.kind === 'declare') state.variables.delete(statement.variable);
    return state;
  }

  /** Undefined when it is a call that never returns. */
  private valueOf(value: Expression, state: State): Known | undefined {
    if (value.kind !== 'call') return evaluate(this, value, state);
    const known = this.analysis.call(
      value,
      value.args.map((arg) => evaluate(this, arg, state)),
      state,
      true,
    );
    if (
      known &&
      this.analysis.isRecording &&
      (value.type.kind === 'number' || value.type.kind === 'boolean')
    )
      this.analysis.noteSlot(value, known);
    return known;
  }

  private step(statement: Statement, state: State): State | undefined {
    const { analysis } = this;
    if (analysis.isRecording && !analysis.countsGrowth && statement.line?.library === false)
      analysis.findings.strays.inspect(this, statement, state);
    switch (statement.kind) {
      case 'declare':
      case 'assign':
      case 'evaluate':
      case 'return': {
        if (statement.value === undefined) return state;
        const known = this.valueOf(statement.value, state);
        if (known && statement.kind === 'return') {
          this.result = join(
            this.result,
            current(analysis.noteSlot(this.func.result, known), state.learnt),
          );
          this.exit = joinStates(this.exit, { ...state, variables: new Table() });
          return undefined;
        }
        if (known && 'variable' in statement) this.bind(statement.variable, known, state);
        if (known && statement.kind === 'assign')
          this.tellHandlers(statement.variable, known, state);
        return known && state;
      }
      case 'allocate':
        return this.allocate(statement, state);
      case 'store': {
        const object = evaluate(this, statement.object, state);
        store(
          state,
          object,
          statement.field,
          analysis.noteSlot(statement.field, evaluate(this, statement.value, state)),
        );
        return state;
      }
      case 'storeElement':
      case 'push':
      case 'shrink':
        this.changeArray(statement, state);
        return state;
      case 'if': {
        const [whenTrue, whenFalse] = split(this, statement.condition, state);
        for (const side of [whenTrue, whenFalse]) if (side?.focus) narrowToFocus(side, state);
        return joinStates(
          this.run(statement.then, whenTrue),
          this.run(statement.otherwise, whenFalse),
        );
      }
      case 'loop':
        return runLoop(this, statement, state);
      case 'block': {
        this.breaks.delete(statement.label);
        const end = this.run(statement.body, state);
        return joinStates(end, this.breaks.get(statement.label));
      }
      case 'break':
      case 'continue': {
        const arrivals = statement.kind === 'break' ? this.breaks : this.continues;
        arrivals.set(statement.label, joinStates(arrivals.get(statement.label), state));
        return undefined;
      }
      case 'throw':
      case 'rethrow':
        if (statement.kind === 'throw')
          for (const value of statement.values) evaluate(this, value, state);
        analysis.noteFailure(state, statement.kind === 'throw' ? statement.failure : undefined);
        return undefined;
      case 'try':
        return this.attempt(statement, state);
      case 'comment':
        return state;
    }
  }

  private tellHandlers(variable: Variable, known: Known, state: State): void {
    for (const caught of this.handlers) {
      const before = caught.variables.get(variable);
      const both = join(before && anonymous(caught, before), anonymous(state, known));
      caught.variables.set(variable, identified(both));
    }
  }

  private attempt({ body, handler }: Statement & { kind: 'try' }, state: State): State | undefined {
    const caught = copyState(state);
    const outer = this.handlers;
    let end: State | undefined;
    caught.focus = undefined;
    this.handlers = [...outer, caught];
    caught.heap = this.analysis.catching(state.heap, () => (end = this.run(body, state)));
    this.handlers = outer;
    ageVariables(caught, () => true);
    return joinStates(end, this.run(handler, caught));
  }

  private allocate(statement: Allocate, state: State): State {
    const { analysis } = this;
    const { variable, fields } = statement;
    const { type } = variable;
    analysis.noteFault(state);
    if (type.kind === 'record') {
      const values = [...type.fields.values()].map((field): [object, Known | undefined] => {
        const value = fields.get(field.name);
        return [field, value && analysis.noteSlot(field, evaluate(this, value, state))];
      });
      create(state, type, new Map(values), analysis.madeTypes);
      this.bind(variable, { kind: 'reference', type, newest: true }, state);
    } else if (type.kind === 'array' && statement.length) {
      const length = this.checkedLength(statement, rangeOf(this, statement.length, state), state);
      if (analysis.isRecording) analysis.findings.lengths.add(statement, sizeOf(length));
      create(state, type, new Map([[type, length]]), analysis.madeTypes);
      this.bind(
        variable,
        { kind: 'reference', type, newest: true, length: type.resizable ? undefined : length },
        state,
      );
    }
    return state;
  }

  private checkedLength(statement: Allocate, given: Range, state: State): Range {
    if (isWithin(given, ANY_LENGTH) && !given.negativeZero) return given;
    if (statement.checked) {
      this.analysis.noteRisk(statement, state);
      this.analysis.noteFailure(state, undefined);
    }
    const whole = rangeOfResult('trunc', given);
    const length = {
      ...whole,
      min: whole.nan ? 0 : whole.min,
      max: Math.max(whole.max, 0),
      equals: undefined,
      atMost: undefined,
    };
    return meetRanges(length, ANY_LENGTH);
  }

  private changeArray(
    statement: Statement & { kind: 'storeElement' | 'push' | 'shrink' },
    state: State,
  ): void {
    const { analysis } = this;
    const type = statement.array.type as ArrayType;
    const array = evaluate(this, statement.array, state);
    const length = lengthIn(state, array, type);
    if (statement.kind === 'shrink') {
      return store(
        state,
        array,
        type,
        meetRanges(rangeOf(this, statement.length, state), {
          ...length,
          min: 0,
          atMost: undefined,
        }),
      );
    }
    const index =
      statement.kind === 'storeElement' ? rangeOf(this, statement.index, state) : undefined;
    const value = evaluate(this, statement.value, state);
    if (index && statement.kind === 'storeElement' && statement.checked)
      checkIndex(this, statement, index, length, state);
    const slot = elementSlot(type);
    if (slot) store(state, UNKNOWN, slot, value);
    if (statement.kind === 'storeElement' && !statement.appends) return;
    analysis.noteFault(state);
    const oneMore = rangeOfResult('+', length, exactly(1));
    const reach =
      index &&
      meetRanges(
        { ...rangeOfResult('+', index, exactly(1)), equals: undefined },
        integers(0, Infinity),
      );
    const grown = reach
      ? rangeOfResult('min', oneMore, { ...reach, min: 0, max: Math.max(reach.max, 0) })
      : oneMore;
    // `list.length = n` with no bound on n is taken to shorten the list, and gets no room.
    const mayRefuse = analysis.countsGrowth && analysis.program.maxLength === undefined;
    const getsNoRoom = mayRefuse && this.func.origin.library && reach && !sizeOf(reach);
    if (!getsNoRoom) store(state, array, type, reach ? rangeOfResult('max', length, grown) : grown);
    if (!analysis.isRecording) return;
    const size = getsNoRoom ? undefined : sizeOf(grown);
    if (statement.kind === 'push') analysis.findings.notePush(statement, this.func, size);
    else if (size) analysis.findings.growth.add(statement, size);
    else if (index) analysis.findings.noteUnboundedAppend(statement, this.func, index, length);
  }
}
