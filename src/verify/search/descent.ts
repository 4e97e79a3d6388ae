/** Korel's alternating variables: moves one value of a trial at a time, to bring a goal nearer. */
import type { Random } from '../inputs/random.js';
import { nearestOfType, type List } from '../values.js';
import type { Bench } from './bench.js';
import {
  BITS,
  GROUP_MOVES,
  withBitFlipped,
  groupDial,
  lengthDial,
  numberDial,
  timesDial,
  type Dial,
} from './dials.js';
import { BLIND, MET, UNREACHED, branchesBefore, lostBranch, measure } from './goals.js';
import type { Goal, Point } from './goals.js';
import { Line, type Gauge } from './line.js';
import { byGroup, optionsOf, partsOf, withValues, type NumberPart, type Parts } from './parts.js';
import { valueAt, withValue, type Trial } from './trial.js';

const MOST_PASSES = 6;
/** So few numbers are moved without first asking which of them matter. */
const FEW = 4;
const MOST_REPAIRS = 3;
/** How many stretches before the goal's own have their repeats, lengths and choices tried. */
const LOOK_BACK = 4;

export interface Tools {
  readonly bench: Bench;
  readonly random: Random;
}

export interface Manner {
  /** Where a move loses a condition on the way to the site, win it back with another value. */
  readonly repairs?: boolean;
  /** The dial to leave alone. */
  readonly held?: string;
}

export class Descent {
  best: Point;
  /** The dial that last brought the goal nearer. */
  lastDial: ((trial: Trial) => Dial) | undefined;

  constructor(
    private readonly tools: Tools,
    private readonly goal: Goal,
    trial: Trial,
    private readonly manner: Manner = {},
  ) {
    this.best = measure(tools.bench, goal, trial);
  }

  private get isOver(): boolean {
    return this.best.distance === MET || this.best.distance === UNREACHED;
  }

  private get isCount(): boolean {
    return this.tools.bench.probes.readingOf(this.goal.site).isWhole;
  }

  run(passes = MOST_PASSES): Point {
    for (let pass = 0; pass < passes && !this.isOver; pass++) {
      const before = this.best;
      this.pass();
      if (this.best === before) break;
    }
    return this.best;
  }

  private offer(trial: Trial, gauge?: Gauge): void {
    const point = gauge ? gauge(trial) : measure(this.tools.bench, this.goal, trial);
    if (point.distance < this.best.distance) this.best = point;
  }

  /** Only the calls up to the nearest evaluation can matter to it. */
  private parts(lookBack = Infinity): Parts {
    const { trial, stretch } = this.best;
    const parts = partsOf(trial, Math.max(0, stretch - lookBack), stretch + 1);
    this.tools.bench.charge(8 * parts.numbers.length);
    return parts;
  }

  private pass(): void {
    this.substitute();
    if (this.best.distance < BLIND) {
      // Whole operands are likely to be counts. Otherwise the cheaper moves come first.
      const { isCount } = this;
      if (isCount) this.moveCounts();
      this.moveNumbers();
      if (!isCount && this.goal.outcome !== undefined) this.moveCounts();
    }
    for (const { path, shape } of this.isOver ? [] : this.parts(LOOK_BACK).choices.reverse()) {
      const before = this.best;
      for (const option of optionsOf(shape)) this.offer(withValue(before.trial, path, option));
      // The parts inside a union are no longer there once it has changed.
      if (this.isOver || (this.best !== before && shape.kind === 'union')) return;
    }
  }

  /** An operand is often an input, as it was given. */
  private substitute(): void {
    if (this.goal.inBits) return;
    const { trial, left, right } = this.best;
    const matches = this.parts()
      .numbers.map((part) => numberDial(trial, part))
      .filter(
        ({ name, value }) => name !== this.manner.held && (value === left || value === right),
      );
    for (const dial of matches.slice(-FEW)) {
      const other = dial.fit(dial.value === left ? right : left);
      if (!this.isOver) this.offer(dial.turn(other), this.gaugeFor(dial));
    }
  }

  private moveCounts(): void {
    const { stretch } = this.best;
    if (this.goal.inBits) return;
    for (let i = stretch; i >= 0 && this.tools.bench.source.hasState; i--) {
      if (i >= stretch - LOOK_BACK || this.best.trial[i].times > 1)
        this.move((trial) => timesDial(trial, i, this.tools.bench.affordableCalls));
    }
    const lengthOf = (path: Parts['arrays'][number]['path']): number =>
      (valueAt(this.best.trial, path) as List).length;
    const outer = this.parts(0).arrays.filter(
      ({ group, shape }) => !group.includes('[]') && shape.length === undefined,
    );
    for (const array of outer) {
      const alike = outer.filter(({ path }) => lengthOf(path) === lengthOf(array.path));
      if (alike.length > 1 && alike[0] === array) this.move((trial) => lengthDial(trial, alike));
      this.move((trial) => lengthDial(trial, [array]));
    }
  }

  private moveNumbers(): void {
    const { random } = this.tools;
    const groups = random.shuffled([...byGroup(this.parts().numbers).values()]);
    const lone = groups.filter((group) => group.length === 1).flat();
    for (const part of this.influential(lone)) this.moveNumber(part);
    for (const group of groups.filter(({ length }) => length > 1)) {
      // One value is a smaller change than all, and so is tried first; but it may not be enough.
      let count = 0;
      for (const part of this.influential(group.toReversed())) {
        this.moveNumber(part);
        if (++count !== 1 || this.goal.inBits || (this.manner.repairs && this.isCount)) continue;
        for (const move of random.shuffled(GROUP_MOVES))
          this.move((trial) => groupDial(trial, group, move));
      }
    }
  }

  /** Finds the numbers that move the operands, by nudging many at once and halving. */
  private *influential(parts: readonly NumberPart[], isKnown = false): Generator<NumberPart> {
    if (this.isOver || parts.length === 0) return;
    if (parts.length <= FEW && !isKnown) return yield* parts;
    const { bench, random } = this.tools;
    const { trial, left, right } = this.best;
    const nudged = parts.map(({ path, type }) => {
      const value = valueAt(trial, path) as number;
      const nudge = (Math.abs(value) || 1) * random.between(0.1, 0.9) * random.pick([1, -1]);
      const moved = nearestOfType(type, Number.isFinite(value) ? value + nudge : 1);
      return moved === value ? nearestOfType(type, value > 0 ? value - 1 : value + 1) : moved;
    });
    const point = measure(bench, this.goal, withValues(trial, parts, nudged));
    if (point.left === left && point.right === right) return;
    if (parts.length === 1) return yield parts[0];
    const half = parts.length >> 1;
    yield* this.influential(parts.slice(0, half), true);
    yield* this.influential(parts.slice(half), true);
  }

  private moveNumber(part: NumberPart): void {
    if (!this.goal.inBits) return this.move((trial) => numberDial(trial, part));
    const dial = numberDial(this.best.trial, part);
    if (this.isOver || dial.name === this.manner.held) return;
    const gauge = this.gaugeFor(dial);
    for (const bit of BITS) {
      const flipped = !this.isOver && withBitFlipped(numberDial(this.best.trial, part), bit);
      if (flipped) this.offer(flipped, gauge);
    }
  }

  move(dialOf: (trial: Trial) => Dial): void {
    if (this.isOver) return;
    const dial = dialOf(this.best.trial);
    if (dial.name === this.manner.held) return;
    const moved = new Line(dial, this.best, this.gaugeFor(dial)).descend();
    if (moved !== this.best) [this.best, this.lastDial] = [moved, dialOf];
  }

  gaugeFor({ name }: Dial): Gauge {
    const { tools, goal } = this;
    const { bench } = tools;
    if (!this.manner.repairs) return (trial) => measure(bench, goal, trial);
    bench.run(this.best.trial);
    const approach = branchesBefore(bench, goal.site);
    return (trial) => {
      let point = measure(bench, goal, trial);
      for (let i = 0; i < MOST_REPAIRS && point.distance === UNREACHED; i++) {
        const lost = lostBranch(bench, approach);
        const repaired =
          lost && (solve(tools, lost, point.trial, name) ?? solve(tools, lost, point.trial));
        if (repaired === undefined) break;
        point = measure(bench, goal, repaired);
      }
      return point;
    };
  }
}

/** A quick try at a goal that is only a step towards another. */
export function solve(tools: Tools, goal: Goal, trial: Trial, held?: string): Trial | undefined {
  let point = new Descent(tools, goal, trial, { held }).run(1);
  if (point.distance !== MET && Number.isInteger(point.left) && Number.isInteger(point.right))
    point = new Descent(tools, { ...goal, inBits: true }, trial, { held }).run(1);
  return point.distance === MET ? point.trial : undefined;
}
