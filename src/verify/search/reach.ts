/** One attempt at a branch that nothing has taken yet. */
import type { Bench } from './bench.js';
import { Descent, solve, type Manner, type Tools } from './descent.js';
import { timesDial } from './dials.js';
import { BLIND, MET, UNREACHED, evaluationsAt, measure, turning } from './goals.js';
import type { Evaluation, Goal, Point } from './goals.js';
import { boundary } from './line.js';
import { cycled, rampsOf, trendsOf, type Mutator } from './mutations.js';
import { callCount, cutAfter, lastCall, once, type Trial } from './trial.js';

/** How many evaluations on either side of the nearest one are asked whether they stand in its way. */
const NEIGHBOURS = 12;
const MUTANTS = 60;
/** How many of the source's literals are tried as a clock's step. */
const SLOPES = 8;

/** The shortest sequence that can be cut from `trial` and still has a property. */
export function shortened(trial: Trial, has: (trial: Trial) => boolean): Trial {
  let kept = trial;
  for (let size = kept.length >> 1; size >= 1; size >>= 1) {
    for (let end = kept.length; end >= size && kept.length > size; end -= size) {
      const cut = kept.toSpliced(end - size, size);
      if (has(cut)) kept = cut;
    }
  }
  for (let stretch = 0; stretch < kept.length; stretch++) {
    const { value, fit, turn } = timesDial(kept, stretch);
    if (value === 1) continue;
    const hasAt = (times: number): boolean => has(turn(times));
    if (hasAt(value - 1)) kept = turn(boundary(Math.round, fit(value - 1), 0, hasAt)[0]);
  }
  return kept;
}

export class Reach {
  private best: Point;
  private readonly bench: Bench;

  constructor(
    private readonly tools: Tools,
    private readonly mutator: Mutator,
    private readonly goal: Goal,
    trial: Trial,
  ) {
    this.bench = tools.bench;
    this.best = this.measure(trial);
  }

  private measure(trial: Trial): Point {
    return measure(this.bench, this.goal, trial);
  }

  private offer(point: Point): void {
    if (point.distance < this.best.distance) this.best = point;
  }

  /** Each gain starts again with the first method. With `isRetry` the dearer ones come first, as they may have had no turn. */
  run(isRetry: boolean): void {
    const cheapestFirst = [
      () => this.offer(new Descent(this.tools, this.goal, this.best.trial).run()),
      () => this.matchBits({}),
      () => this.addCalls(),
      () => this.clearTheWay(),
      () =>
        this.offer(new Descent(this.tools, this.goal, this.best.trial, { repairs: true }).run()),
      () => this.matchBits({ repairs: true }),
      () => this.wander(),
    ];
    const methods = isRetry ? cheapestFirst.reverse() : cheapestFirst;
    if (this.best.distance === UNREACHED) return;
    this.shorten();
    for (let i = 0; i < methods.length && this.best.distance !== MET;) {
      const before = this.best.distance;
      this.bench.portion(0.5, methods[i]);
      i = i > 0 && this.best.distance < before ? 0 : i + 1;
    }
    if (this.best.distance === MET) this.shorten();
  }

  private shorten(): void {
    const { trial, distance } = this.best;
    if (callCount(trial) === 1) return;
    const isAsNear = (shorter: Trial): boolean => this.measure(shorter).distance <= distance;
    this.best = this.measure(shortened(cutAfter(trial, this.best), isAsNear));
  }

  private matchBits(manner: Manner): void {
    const { trial, left, right } = this.best;
    if (!Number.isInteger(left) || !Number.isInteger(right)) return;
    const inBits = new Descent(this.tools, { ...this.goal, inBits: true }, trial, manner);
    this.offer(this.measure(inBits.run().trial));
  }

  /** For modes that another call sets, and counts of edges, cycles and trends: what no single call repeated will move. */
  private addCalls(): void {
    if (!this.bench.source.hasState) return;
    const trial = cutAfter(this.best.trial, this.best);
    const last = [once(lastCall(trial))];
    const slopes = this.tools.random.shuffled(this.mutator.literals).slice(0, SLOPES);
    const usual = this.mutator.followUps();
    const ramps = [...last, ...usual]
      .flatMap(({ calls }) => rampsOf(calls[0], slopes))
      .map((ramp) => [...trial, ramp]);
    const others = [...usual, ...this.mutator.notableCalls()];
    const cycles = [
      ...[1, 2, 3, 4].map((count) => cycled(trial, count)),
      ...others.map((other) => cycled([...trial, other], 2)),
    ];
    const insertions = others.map((other) => [...trial, other, ...last]);
    const trends = trendsOf(trial).map((trend) => [...trial, trend]);
    for (const candidate of [...trends, ...insertions, ...cycles, ...ramps])
      this.offer(this.measure(candidate));
  }

  /**
   * The chaining of Ferguson and Korel, for flags, counts and runs: it forces other conditions one by
   * one, and where that brings the goal nearer, looks for an input that does the same.
   */
  private clearTheWay(): void {
    for (let from = this.best, idle = 0; idle < 4 && this.best.distance !== MET; idle++) {
      const { trial } = from;
      if (this.bench.source.hasState && idle === 0)
        from = this.measure([...trial, once(lastCall(trial))]);
      const next = this.cleared(from);
      if (next === undefined) return;
      if (next.distance < this.best.distance) [this.best, idle] = [next, -1];
      from = next;
    }
  }

  /** A point that is nearer, or as near and further into a chain of conditions. */
  private cleared(from: Point): Point | undefined {
    const { bench, tools, goal } = this;
    let deeper: Evaluation | undefined;
    const turn = ({ site, nth, outcome }: Evaluation): Point | undefined => {
      const solved = solve(tools, { site, nth, outcome: !outcome }, from.trial);
      return solved && this.measure(solved);
    };
    for (const evaluation of this.neighbours(from)) {
      const forced = measure(bench, goal, from.trial, turning(evaluation));
      if (forced.distance < from.distance) {
        const point = turn(evaluation);
        if (point && point.distance <= from.distance) return point;
      } else if (forced.distance === from.distance && forced.evaluations > from.evaluations) {
        if (!deeper || tools.random.chance(0.3)) deeper = evaluation;
      }
    }
    const point = deeper && turn(deeper);
    return point && point.distance <= from.distance ? point : undefined;
  }

  private neighbours({ trial, position, evaluations, distance }: Point): Evaluation[] {
    const { random } = this.tools;
    const offsets = Array.from({ length: NEIGHBOURS }, (_, i) => i + 1);
    const positions = [
      ...(distance < BLIND ? offsets.map((offset) => position + offset) : []),
      ...offsets.map((offset) => position - offset),
      ...offsets.map((offset) => evaluations - offset),
      ...offsets.map(() => random.whole(0, evaluations - 1)),
    ];
    return evaluationsAt(this.bench, trial, positions).filter(({ site }) => {
      const { kind, relation } = this.bench.source.sites.all[site];
      return site !== this.goal.site && (kind === 'condition' || relation !== undefined);
    });
  }

  /** It accepts a change that is no worse, to cross a plateau. */
  private wander(): void {
    for (let i = 0; i < MUTANTS && this.best.distance !== MET; i++) {
      const point = this.measure(this.mutator.mutate(this.best.trial));
      if (point.distance === this.best.distance && point.steps <= 2 * this.best.steps)
        this.best = point;
      else this.offer(point);
    }
  }
}
