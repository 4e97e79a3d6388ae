/**
 * A batch that keeps its points beside its results. A pass takes a result only for the very point
 * that it has, so the batch is right whatever the loop writes or skips.
 */
import { conditional, constant, hasVectors, operation, read, temporary, when } from '../build.js';
import type { Call, Expression, Func, Statement, Variable } from '../nodes.js';
import { NUMBER } from '../types.js';
import { cloneExpression } from '../walk.js';
import type { Lookahead } from './ahead.js';
import { newCounter, upTo, wholeOperation } from './shapes.js';

/** What a loop's later passes are expected to ask for. It is safe to work out for any of them. */
export interface Forecast {
  readonly point: Expression;
  /** Whether a pass makes the call. */
  readonly condition: Expression;
  /** Those that the two read at the counter, and that may end before the loop does. */
  readonly arrays: readonly Variable[];
}

function assign(variable: Variable, value: Expression): Statement {
  return { kind: 'assign', variable, value };
}

export class Cache {
  /** What goes before the loop. */
  readonly made: Statement[];
  private readonly points: Variable;
  private readonly gathered = newCounter('gathered');
  private readonly taken = newCounter('taken');
  /** The first pass that the batch does not cover. */
  private readonly due = newCounter('due');

  constructor(
    private readonly ahead: Lookahead,
    private readonly results: Variable,
  ) {
    const points = ahead.newBatch('points');
    const counts = [this.gathered, this.taken, this.due].map((variable): Statement => {
      return { kind: 'declare', variable, value: constant(0), line: points.line };
    });
    this.points = points.variable;
    this.made = [points, ...counts];
  }

  /** Gives `result` what is held for `point`, if anything. `solve` replaces so many points by their results. */
  lookUp(
    gather: Call,
    solve: (count: Expression) => Call,
    point: Expression,
    result: Variable,
  ): Statement {
    const { ahead, gathered, taken, due } = this;
    const refill: Statement[] = [
      assign(gathered, gather),
      { kind: 'evaluate', value: solve(this.at(gathered)) },
      assign(taken, constant(0)),
      assign(due, ahead.reach()),
    ];
    const next = (batch: Variable): Expression => {
      const place = { array: read(batch), index: this.at(taken), checked: false };
      return { kind: 'element', type: NUMBER, ...place };
    };
    const take = [
      when(operation('sameValue', next(this.points), point), [assign(result, next(this.results))]),
      assign(taken, wholeOperation('+', this.at(taken), constant(1), ahead.size)),
    ];
    const hasMore = operation('<', this.at(taken), this.at(gathered));
    return when(hasVectors(), [when(ahead.hasReached(due), refill), when(hasMore, take)]);
  }

  /** The call that packs the wanted points together, and says how many they are. */
  callToGather(caller: Func, title: Pick<Func, 'name' | 'doc'>, forecast: Forecast): Call {
    const { ahead } = this;
    const [count, point] = [newCounter('count'), temporary('point', NUMBER)];
    const stores = [this.points, this.results].map((batch): Statement => {
      const place = { array: read(batch), index: this.at(count), checked: false, appends: false };
      return { kind: 'storeElement', ...place, value: read(point) };
    });
    // The next point overwrites one that is not wanted, which takes no branch.
    const step = conditional(NUMBER, forecast.condition, constant(1), constant(0));
    if (step.kind === 'conditional') step.whole = { min: 0, max: 1, negativeZero: false };
    const pass: Statement[] = [
      { kind: 'declare', variable: point, value: cloneExpression(forecast.point) },
      ...stores,
      assign(count, wholeOperation('+', this.at(count), step, ahead.size)),
    ];
    const whole = { min: 0, max: 2 ** 31 - 1, negativeZero: false };
    const ends = forecast.arrays.map((array): Expression => {
      return { kind: 'length', type: NUMBER, array: read(array), whole };
    });
    return ahead.callToCount(caller, title, pass, count, ends);
  }

  private at(variable: Variable): Expression {
    return upTo(variable, this.ahead.size);
  }
}
