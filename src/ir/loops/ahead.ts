/** What it takes to work something out for many passes of a loop, before they are made. */
import { constant, hasVectors, operation, read, temporary, when } from '../build.js';
import { copyOfFunction } from '../inline/clone.js';
import type { Allocate, Call, Expression, Func, Statement, Variable } from '../nodes.js';
import { Polynomial } from '../polynomial.js';
import { NUMBER, UNDEFINED, type ArrayType } from '../types.js';
import { cloneExpression, eachExpression, eachStatement, someExpression } from '../walk.js';
import { countingLoop, isRead, wholeOperation, type Counted } from './shapes.js';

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

/** A loop, taken `size` passes at a time. */
export class Lookahead {
  readonly greatest: number;

  constructor(
    private readonly counted: Counted,
    private readonly size: number,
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
    const { greatest, size } = this;
    const { loop, counter, limit } = this.counted;
    const { line, origin } = loop;
    const [first, end] = ['first', 'end'].map((name): Variable => ({
      ...temporary(name, NUMBER),
      storage: 'int32',
    }));
    const stores = [...values].map(([batch, value]): Statement => {
      const index = wholeOperation('-', this.at(counter), this.at(first), size - 1);
      const place = { array: read(batch), index, checked: false, appends: false };
      return { kind: 'storeElement', ...place, value, line };
    });
    const pass = [...steps, ...stores];
    const [own, given] = [new Set([counter, first]), new Set<Variable>()];
    eachStatement(steps, (one) => one.kind === 'declare' && own.add(one.variable));
    eachExpression(pass, (node) => {
      if (node.kind === 'variable' && !own.has(node.variable)) given.add(node.variable);
    });
    const callee = copyOfFunction({
      name,
      doc,
      origin: line ?? caller.origin,
      calledFrom: { caller, origin: line ?? caller.origin },
      constants: [],
      parameters: [first, end, ...given],
      result: { type: UNDEFINED },
      body: countingLoop(counter, this.at(first), this.at(end), pass, origin),
      kernel: false,
    });
    for (const parameter of callee.parameters) parameter.mutable = false;
    const reach = wholeOperation('+', this.at(counter), constant(size), greatest + size);
    const stop = wholeOperation('min', reach, cloneExpression(limit), greatest);
    const args = [this.at(counter), stop, ...[...given].map(read)];
    return { kind: 'call', type: UNDEFINED, callee, args };
  }

  private at(variable: Variable): Expression {
    const whole = { min: 0, max: this.greatest, negativeZero: false };
    return { kind: 'variable', type: NUMBER, variable, whole };
  }

  private lane(): Expression {
    const { counter, start } = this.counted;
    const at = this.at(counter);
    const passes = start === 0 ? at : wholeOperation('-', at, constant(start), this.greatest);
    return wholeOperation('%', passes, constant(this.size), this.size - 1);
  }
}
