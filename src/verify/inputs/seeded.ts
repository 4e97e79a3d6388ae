/** Seeded sequences of calls. The source runs as they are made, so they can follow what it accepts. */
import type { EntryPoint } from '../../interface/index.js';
import { OutputOf, type Sequence, type Step } from '../calls.js';
import type { Settings } from '../options.js';
import type { Allowance, Reference } from '../source/reference.js';
import { sizeOf } from '../values.js';
import { ArgumentMaker, Recipe } from './arguments.js';
import { Random } from './random.js';

/** A sequence is held in memory, so it ends at this many scalars. */
const LARGEST_SEQUENCE = 2 ** 22;
const LEAST_STEPS = 2 ** 22;
/** Only for work that counts no steps, such as filling a huge array. */
const LEAST_MILLISECONDS = 2000;
/** After losing this many steps in calls that did not end, an entry point is called no more. */
const MOST_LOST_STEPS = 2 ** 30;
/** Tries at getting a value from an entry point that another one takes as its argument. */
const PRODUCER_TRIES = 8;

/** What has been learnt of one entry point. */
class Explorer {
  /** Recipes with which a call returned, once for each time that it did. */
  readonly accepted: Recipe[] = [];
  tried = 0;
  readonly longest = { steps: 0, milliseconds: 0 };
  readonly lost = { calls: 0, steps: 0, milliseconds: 0 };

  constructor(
    readonly entry: EntryPoint,
    public remaining: number,
  ) {}

  /** A count of 1e300 makes many a loop endless, so a call gets little more than others took. */
  allowance(timeout: number): Allowance {
    const { accepted, longest, lost } = this;
    if (accepted.length === 0)
      return { steps: LEAST_STEPS * 2 ** lost.calls, milliseconds: timeout };
    return {
      steps: Math.max(LEAST_STEPS, 20 * longest.steps),
      milliseconds: Math.min(timeout, Math.max(LEAST_MILLISECONDS, 100 * longest.milliseconds)),
    };
  }
}

export interface Observer {
  /** A seeded call is about to be made. */
  starting(entry: EntryPoint): void;
  /** The source took too long or returned too much. */
  skipped(entry: EntryPoint): void;
}

export class SeededSequences {
  private readonly random: Random;
  private readonly explorers: readonly Explorer[];
  private readonly timeout: number;
  private steps: Step[] = [];
  private size = 0;
  private isOver = false;

  constructor(
    entries: readonly EntryPoint[],
    private readonly reference: Reference,
    private readonly settings: Settings,
    private readonly observer: Observer,
  ) {
    this.random = new Random(settings.seed);
    this.explorers = entries.map((entry) => new Explorer(entry, settings.runs));
    this.timeout = settings.timeout * 1000;
  }

  *[Symbol.iterator](): Generator<Sequence> {
    const { random, explorers, settings } = this;
    const stateful = explorers.filter(({ entry }) => entry.usesState);
    const longest = Math.floor(settings.runs / 2);
    // Two short sequences find inputs that are accepted, for the long ones that fill the state.
    for (const explorer of stateful) {
      for (let i = 0; i < 2; i++) yield this.sequence(() => this.mixed(5, [explorer]));
    }
    for (const explorer of stateful) yield this.sequence(() => this.steady(explorer, longest));
    while (explorers.some(({ remaining }) => remaining > 0)) {
      const length = stateful.length > 0 ? random.whole(2, 20) : 4;
      yield this.sequence(() => this.mixed(length, explorers));
    }
  }

  private sequence(fill: () => void): Sequence {
    this.reference.beginSequence();
    [this.steps, this.size, this.isOver] = [[], 0, false];
    fill();
    return { origin: 'seed', steps: this.steps };
  }

  /** Ordinary and awkward calls of any of the entry points. */
  private mixed(length: number, candidates: readonly Explorer[]): void {
    const { random } = this;
    for (let i = 0; i < length && !this.isOver; i++) {
      const open = candidates.filter(({ remaining }) => remaining > 0);
      if (open.length === 0) return;
      const explorer = random.pick(open);
      const isAwkward = random.chance(explorer.accepted.length > 0 ? 0.4 : 0.1);
      const edginess = isAwkward ? random.pick([0.3, 0.6, 1]) : 0;
      this.spend(explorer, this.recipeFor(explorer, isAwkward ? 0.9 : 0.4), edginess);
    }
  }

  /** Many ordinary calls of one entry point, whose inputs now and then shift as a signal would. */
  private steady(explorer: Explorer, length: number): void {
    const others = this.explorers.filter((other) => other !== explorer && other.entry.usesState);
    let recipe = this.recipeFor(explorer, 1);
    for (let i = 0; i < length && explorer.remaining > 0 && !this.isOver; i++) {
      // Another entry point may have to set things up first, and may read them afterwards.
      for (const other of i === 0 || i === length - 1 ? others : []) {
        if (other.remaining > 0) this.spend(other, this.recipeFor(other, 1), 0);
      }
      const returned = this.spend(explorer, recipe, 0);
      if (!returned || this.random.chance(0.03)) recipe = this.recipeFor(explorer, 0.5);
    }
  }

  private recipeFor(explorer: Explorer, reuse: number): Recipe {
    const { accepted } = explorer;
    const isReused = accepted.length > 0 && this.random.chance(reuse);
    return isReused ? this.random.pick(accepted) : new Recipe(this.random, explorer.tried++);
  }

  private spend(explorer: Explorer, recipe: Recipe, edginess: number): boolean {
    if (this.isOver) return false;
    explorer.remaining--;
    this.observer.starting(explorer.entry);
    return this.call(explorer, recipe, edginess);
  }

  /** Calls an entry point until it returns, as the latest step. */
  private produce(name: string, edginess: number): OutputOf | undefined {
    const producer = this.explorers.find(({ entry }) => entry.name === name) as Explorer;
    for (let tries = 0; tries < PRODUCER_TRIES && !this.isOver; tries++) {
      const returned = this.call(producer, this.recipeFor(producer, 0.7), tries > 0 ? 0 : edginess);
      if (returned) return new OutputOf(this.steps.length - 1);
    }
    return undefined;
  }

  /** Whether the source returned. */
  private call(explorer: Explorer, recipe: Recipe, edginess: number): boolean {
    const { entry } = explorer;
    const maker = new ArgumentMaker(this.random, recipe, edginess);
    const args = entry.parameters.map(({ name, shape, outputOf }, i) =>
      outputOf === undefined
        ? maker.argument(shape, name, i)
        : this.produce(outputOf, edginess / 2),
    );
    if (entry.parameters.some(({ outputOf }, i) => outputOf !== undefined && !args[i]))
      return false;
    const { longest, lost } = explorer;
    if (lost.steps > MOST_LOST_STEPS || lost.milliseconds > 6 * this.timeout) {
      this.observer.skipped(entry);
      return false;
    }
    const [allowance, started] = [explorer.allowance(this.timeout), performance.now()];
    const step = this.reference.call({ entry, args }, allowance);
    if (step === undefined) {
      lost.calls++;
      lost.steps += allowance.steps;
      lost.milliseconds += performance.now() - started;
      this.observer.skipped(entry);
      this.isOver = true;
      return false;
    }
    const { expected } = step;
    this.steps.push({ ...step, isOrdinary: edginess === 0 });
    this.size += 2 * sizeOf(args) + sizeOf(expected.result);
    this.isOver ||= this.size > LARGEST_SEQUENCE;
    if (expected.error || expected.outOfRange === 'must') return false;
    if (edginess === 0) {
      explorer.accepted.push(recipe);
      longest.steps = Math.max(longest.steps, expected.steps);
      longest.milliseconds = Math.max(longest.milliseconds, expected.milliseconds);
    }
    return true;
  }
}
