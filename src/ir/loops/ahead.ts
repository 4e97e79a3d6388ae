/** What it takes to work something out for many passes of a loop, before they are made. */
import { constant, hasVectors, operation, read, temporary, when } from '../build.js';
import { copyOfFunction } from '../inline/clone.js';
import type { Allocate, Call, Expression, Func, Origin, Statement, Variable } from '../nodes.js';
import { Polynomial } from '../polynomial.js';
import { NUMBER, UNDEFINED, type ArrayType } from '../types.js';
import { cloneExpression, eachExpression, eachStatement, someExpression } from '../walk.js';
import { countingLoop, isRead, newCounter, upTo, wholeOperation, type Counted } from './shapes.js';

/** A loop that is surely shorter than this is left as it is. */
const LEAST_PASSES = 32;

function greatestOf(limit: Expression): number {
  if (limit.kind === 'constant') return Number.isInteger(limit.value) ? Number(limit.value) : NaN;
  return ('whole' in limit ? limit.whole?.max : undefined) ?? NaN;
}

export function mayBeLong({ loop, counter, limit }: Counted): boolean {
  const greatest = greatestOf(limit);
  const counts = greatest >= LEAST_PASSES && greatest < 2 ** 30 && counter.storage === 'int32';
  return counts && !loop.memory && !someExpression(limit, (node) => isRead(node, counter));
}

function newBounds(): Variable[] {
  return [newCounter('first', false), newCounter('end', false)];
}

type Draft = Pick<Func, 'name' | 'doc' | 'parameters' | 'result' | 'body'>;

/** A function made of the caller's code. After its own parameters it is `given` the caller's variables that it reads. */
export function outlined(
  caller: Func,
  origin: Origin,
  draft: Draft,
): { callee: Func; given: Variable[] } {
  const [own, given] = [new Set(draft.parameters), new Set<Variable>()];
  eachStatement(draft.body, (one) => {
    if (one.kind === 'declare' || one.kind === 'allocate') own.add(one.variable);
  });
  eachExpression(draft.body, (node) => {
    if (node.kind === 'variable' && !own.has(node.variable)) given.add(node.variable);
  });
  const callee = copyOfFunction({
    ...draft,
    origin,
    calledFrom: { caller, origin },
    constants: [],
    parameters: [...draft.parameters, ...given],
    kernel: false,
  });
  for (const parameter of callee.parameters) parameter.mutable = false;
  return { callee, given: [...given] };
}

/** A loop, taken `size` passes at a time. */
export class Lookahead {
  readonly greatest: number;

  constructor(
    private readonly counted: Counted,
    readonly size: number,
  ) {
    this.greatest = greatestOf(counted.limit);
  }

  newBatch(name: string): Statement & Allocate {
    const origin = this.counted.loop.line ?? this.counted.loop.origin;
    const changes = { written: true, resizable: false, viewed: false };
    const type: ArrayType = {
      kind: 'array',
      id: -1,
      container: 'Array',
      element: NUMBER,
      ...changes,
    };
    return {
      kind: 'allocate',
      variable: temporary(`${name}_batch`, type),
      fields: new Map(),
      length: constant(this.size),
      capacity: Polynomial.of(this.size),
      onStack: true,
      checked: false,
      cleared: false,
      origin,
      line: origin,
    };
  }

  /** What a batch holds for the present pass. */
  held(batch: Variable): Expression {
    return {
      kind: 'element',
      type: NUMBER,
      array: read(batch),
      index: this.lane(),
      checked: false,
    };
  }

  /** Makes the calls in the first pass of each batch, where there are vectors. */
  whenDue(calls: readonly Call[]): Statement {
    const { line } = this.counted.loop;
    const isDue = operation('&&', hasVectors(), operation('===', this.lane(), constant(0)));
    const steps = calls.map((value): Statement => ({ kind: 'evaluate', value, line }));
    return { ...when(isDue, steps), line };
  }

  /** The passes in the batch that starts with the present one. */
  count(): Expression {
    const { counter, limit } = this.counted;
    const left = wholeOperation('-', cloneExpression(limit), this.at(counter), this.greatest);
    return wholeOperation('min', left, constant(this.size), this.size);
  }

  /** The call that gives each batch its value after `steps`, for the passes from the present one on. */
  callToFill(
    caller: Func,
    { name, doc }: Pick<Func, 'name' | 'doc'>,
    steps: readonly Statement[],
    values: ReadonlyMap<Variable, Expression>,
  ): Call {
    const { loop, counter } = this.counted;
    const [first, end] = newBounds();
    const stores = [...values].map(([batch, value]): Statement => {
      const index = wholeOperation('-', this.at(counter), this.at(first), this.size - 1);
      const place = { array: read(batch), index, checked: false, appends: false };
      return { kind: 'storeElement', ...place, value, line: loop.line };
    });
    const pass = [...steps, ...stores];
    const body = countingLoop(counter, this.at(first), this.at(end), pass, loop.origin);
    const result = { type: UNDEFINED };
    return this.callOf(caller, { name, doc, parameters: [first, end], result, body }, []);
  }

  /** The call that makes `pass` for the next passes, short of all `ends`, and gives what it counted. */
  callToCount(
    caller: Func,
    title: Pick<Func, 'name' | 'doc'>,
    pass: Statement[],
    count: Variable,
    ends: readonly Expression[],
  ): Call {
    const { loop, counter } = this.counted;
    const [first, end] = newBounds();
    const whole = { min: 0, max: this.size, negativeZero: false };
    const body: Statement[] = [
      { kind: 'declare', variable: count, value: constant(0) },
      ...countingLoop(counter, this.at(first), this.at(end), pass, loop.origin),
      { kind: 'return', value: upTo(count, this.size) },
    ];
    const result = { type: NUMBER, storage: count.storage };
    const call = this.callOf(caller, { ...title, parameters: [first, end], result, body }, ends);
    return { ...call, whole };
  }

  /** The pass after a whole batch that starts with the present one. */
  reach(): Expression {
    const { counted, greatest, size } = this;
    return wholeOperation('+', this.at(counted.counter), constant(size), greatest + size);
  }

  /** Whether the present pass is at or past a `reach` that was kept. */
  hasReached(variable: Variable): Expression {
    const kept = this.at(variable, this.greatest + this.size);
    return operation('>=', this.at(this.counted.counter), kept);
  }

  /** Its own parameters are the first pass and the end. */
  private callOf(caller: Func, func: Draft, ends: readonly Expression[]): Call {
    const { loop, counter, limit } = this.counted;
    const { callee, given } = outlined(caller, loop.line ?? caller.origin, func);
    const stop = [cloneExpression(limit), ...ends].reduce(
      (least, end) => wholeOperation('min', least, end, this.greatest),
      this.reach(),
    );
    const args = [this.at(counter), stop, ...given.map(read)];
    return { kind: 'call', type: func.result.type, callee, args };
  }

  private at(variable: Variable, max = this.greatest): Expression {
    return upTo(variable, max);
  }

  private lane(): Expression {
    const { counter, start } = this.counted;
    const at = this.at(counter);
    const passes = start === 0 ? at : wholeOperation('-', at, constant(start), this.greatest);
    return wholeOperation('%', passes, constant(this.size), this.size - 1);
  }
}
