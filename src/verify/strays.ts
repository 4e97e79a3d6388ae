/** The runs in which JavaScript returned a value, and generated code gave index-out-of-range. */
import type { Sequence, Step } from './calls.js';
import { isOutOfRange } from './compare.js';
import type { Problem, Remark } from './result.js';

const FIX = 'fix: Keep the index in range, or say what a missing element means, as in `a[i] ?? 0`.';

function increase(counts: Map<string, number>, place: string): void {
  counts.set(place, (counts.get(place) ?? 0) + 1);
}

export class Strays {
  /** Each by file and line. */
  private readonly all = new Map<string, number>();
  private readonly ordinary = new Map<string, number>();
  private readonly given = new Map<string, number>();
  private ordinaryRuns = 0;

  add(origin: Sequence['origin'], { expected, isOrdinary }: Step, hasStopped: boolean): void {
    if (isOrdinary) this.ordinaryRuns++;
    if (!hasStopped || (expected.error && !isOutOfRange(expected))) return;
    const place = expected.strayedAt as string;
    increase(this.all, place);
    if (isOrdinary) increase(this.ordinary, place);
    if (origin === 'inputs') increase(this.given, place);
  }

  remarks(): Remark[] {
    return [...this.all].map(([place, count]) => ({
      file: place.replace(/:\d+$/, ''),
      line: Number(/\d+$/.exec(place)),
      message: `index-out-of-range in ${count} ${count === 1 ? 'run' : 'runs'} where JavaScript returns a value`,
    }));
  }

  /** A few awkward inputs may do this. If the usual ones do, the output is not the program that was meant. */
  problems(): Problem[] {
    const total = (counts: Map<string, number>): number =>
      [...counts.values()].reduce((sum, count) => sum + count, 0);
    const problem = (counts: Map<string, number>, runs: string): Problem => ({
      kind: 'out-of-range',
      message: `${[...counts.keys()].join(', ')}: JavaScript returns a value and the generated code gives index-out-of-range, in ${total(counts)} of ${runs}\n${FIX}`,
    });
    const isUsual = 2 * total(this.ordinary) > this.ordinaryRuns;
    return [
      ...(this.given.size > 0 ? [problem(this.given, 'your own calls')] : []),
      ...(isUsual ? [problem(this.ordinary, `the ${this.ordinaryRuns} ordinary runs`)] : []),
    ];
  }
}
