/** Runs trials on the source alone, within a budget of steps. */
import { isChanged, type EntryPoint } from '../../interface/index.js';
import type { Call } from '../calls.js';
import type { Probes, Watcher } from '../coverage/probes.js';
import type { Site } from '../coverage/sites.js';
import { LARGEST_RESULT } from '../source/reference.js';
import { TIMED_OUT, within, type Ending, type Source } from '../source/source.js';
import { copyOf, hasHole, isInstance, sizeOf } from '../values.js';
import { Archive, type Run } from './archive.js';
import type { Digest } from './digest.js';
import { MOST_CALLS, callCount, callsOfPass, takesOutput, type Trial } from './trial.js';

/** In steps, each about as long as one probe. */
const COST = { run: 150, restart: 300, call: 10, error: 300 };
const RUN_LIMIT = { least: 2 ** 20, most: 2 ** 24 };

const ATTEMPT_OVER = new Error('the attempt has spent its steps');

export interface RunOptions {
  readonly watcher?: Watcher;
  /** The watcher turns outcomes, so the run shows nothing about the real source. */
  readonly isForced?: boolean;
  readonly digest?: Digest;
}

export class Bench {
  readonly archive = new Archive();
  readonly probes: Probes;
  /** The steps of a usual call, which tell an endless run from a long one. */
  usualSteps = 0;
  /** Where the trial that is running has got to. */
  stretch = 0;
  pass = 0;
  /** Whether time ended anything, so that another machine might have found more. */
  hasTimedOut = false;
  private readonly started: number;
  private readonly deadline: number;
  private attemptEnd = Infinity;
  private endings: string[] = [];
  private strayed = false;

  constructor(
    readonly source: Source,
    readonly budget: number,
    private readonly timeoutMilliseconds: number,
  ) {
    this.probes = source.probes;
    this.started = source.probes.steps;
    this.deadline = performance.now() + 12 * timeoutMilliseconds;
  }

  /** The share of the budget that is gone. */
  get spent(): number {
    if (performance.now() < this.deadline) return (this.probes.steps - this.started) / this.budget;
    this.hasTimedOut = true;
    return Infinity;
  }

  /** How many calls a trial can have, and leave the attempt room for a few more runs. */
  get affordableCalls(): number {
    return (this.attemptEnd - this.probes.steps) / 4 / (this.usualSteps + COST.call);
  }

  /** In the latest run. */
  get sitesSeen(): Set<Site> {
    return new Set(this.probes.seen.map(({ site }) => site));
  }

  /** Counts work that the search does beside its runs. */
  charge(steps: number): void {
    this.probes.steps += steps;
  }

  /** Does `work` until it has spent `steps`. What it found by then is in the archive. */
  attempt(steps: number, work: () => void): void {
    if (this.spent >= 1) return;
    this.attemptEnd = this.probes.steps + Math.min(steps, this.budget / 8);
    const ended = within(3 * this.timeoutMilliseconds, () => this.portion(1, work));
    if (ended === TIMED_OUT) this.hasTimedOut = true;
    this.probes.watcher = undefined;
  }

  /** Does `work` until it has spent a share of what is left of the attempt, so that a dead end does not take all. */
  portion(share: number, work: () => void): void {
    const { attemptEnd } = this;
    this.attemptEnd = this.probes.steps + share * (attemptEnd - this.probes.steps);
    try {
      work();
    } catch (error) {
      if (error !== ATTEMPT_OVER) throw error;
    }
    this.attemptEnd = attemptEnd;
  }

  /** Undefined if it was too long, or lacked a result that it takes. `probes` hold what it saw. */
  run(trial: Trial, { watcher, isForced, digest }: RunOptions = {}): Run | undefined {
    const { probes, source } = this;
    if (probes.steps > this.attemptEnd) throw ATTEMPT_OVER;
    const [before, calls] = [probes.steps, callCount(trial)];
    this.charge(COST.run);
    probes.clear();
    if (calls > MOST_CALLS) return undefined;
    if (source.hasState) this.restart();
    [probes.watcher, this.endings, this.strayed] = [watcher, [], false];
    const allowed = RUN_LIMIT.least + 8 * (calls + 1) * this.usualSteps;
    if (!this.runStretches(trial, probes.steps + Math.min(allowed, RUN_LIMIT.most), digest))
      return undefined;
    const { strayed, endings } = this;
    const run = { trial, steps: probes.steps - before, strayed, endings };
    if (!isForced) this.archive.offer(run, probes.seen);
    return run;
  }

  private restart(): void {
    this.charge(COST.restart);
    this.source.restart();
  }

  private runStretches(trial: Trial, end: number, digest: Digest | undefined): boolean {
    for (this.stretch = 0; this.stretch < trial.length; this.stretch++) {
      const stretch = trial[this.stretch];
      for (this.pass = 0; this.pass < stretch.times; this.pass++) {
        for (const call of callsOfPass(stretch, this.pass)) {
          if (this.call(call, end, digest) === undefined) return false;
          if (this.source.hooks.outOfRange === 'must') return true;
        }
      }
    }
    return true;
  }

  private call({ entry, args }: Call, end: number, digest: Digest | undefined): Ending | undefined {
    const { probes, source } = this;
    const given: unknown[] = [];
    for (let i = 0; i < args.length; i++) {
      const arg = args[i];
      if (!takesOutput(entry, i)) {
        given.push(copyOf(arg));
        continue;
      }
      const made = this.call(arg as Call, end, digest);
      if (made === undefined || made.error || this.strayed) return undefined;
      given.push(copyOf(made.result, isInstance));
    }
    this.charge(COST.call + sizeOf(given));
    const ending = source.call({ entry, args: given }, end - probes.steps);
    const size = sizeOf(ending.result);
    if (probes.isSpent || size > LARGEST_RESULT / 16) return undefined;
    this.charge(size);
    this.noteEnding(entry, ending);
    digest?.add(source.hooks.outOfRange ?? ending.error ?? ending.result);
    if (digest && entry.parameters.some(({ shape }) => isChanged(shape))) digest.add(given);
    return ending;
  }

  private noteEnding({ name }: EntryPoint, { result, error }: Ending): void {
    const { outOfRange, strayedAt } = this.source.hooks;
    const strays = outOfRange !== undefined || hasHole(result);
    this.strayed ||= strays;
    if (error) this.charge(COST.error);
    const words = error?.message.replace(/-?(\d[\d.e+-]*|Infinity|NaN)/g, '');
    const ending = strays ? `${name} ${strayedAt}` : error ? `${name} ${words}` : name;
    if (!this.endings.includes(ending)) this.endings.push(ending);
  }
}
