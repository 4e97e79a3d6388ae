/** Looks for inputs that reach the branches which seeded ones miss. docs/verify.md says what it finds. */
import type { EntryPoint } from '../../interface/index.js';
import type { Call, Cases, Sequence } from '../calls.js';
import { Random } from '../inputs/random.js';
import type { Settings } from '../options.js';
import type { Source } from '../source/source.js';
import { sizeOf } from '../values.js';
import type { Run } from './archive.js';
import { Bench } from './bench.js';
import { Campaign } from './campaign.js';
import { Mutator } from './mutations.js';
import { callCount, callsOf, lastCall, once, startsWith, trialsOf, type Trial } from './trial.js';

/** The budget grows with `--runs`. */
const STEPS_A_RUN = 500_000;
/** The calls that returned which are kept of each entry point, whatever they reach. */
const SAMPLES = 12;
/** Seeds beyond so many scalars are not held on to. */
const LARGEST_SEEDS = 2 ** 23;

export interface Findings {
  /** All that is worth running again, but for the user's own cases. */
  readonly kept: Cases;
  /** What the two sides have not run yet. */
  readonly fresh: Cases;
  readonly hasTimedOut: boolean;
}

export class Search {
  /** Those that took a new branch are run first, as a slow program has no budget for all. */
  private readonly seeds = { leading: [] as Trial[], others: [] as Trial[] };
  private readonly branches = new Set<number>();
  private readonly given = new Set<Trial>();
  private readonly usual = new Map<EntryPoint, Call[]>();
  private readonly usualSteps: number[] = [];
  private size = 0;

  constructor(
    private readonly source: Source,
    private readonly settings: Settings,
  ) {}

  /** The search starts from the calls that have been compared. */
  learn({ origin, steps }: Sequence): void {
    const known = this.branches.size;
    for (const { expected } of steps)
      for (const key of expected.hits.keys()) this.branches.add(key);
    const isLeading = this.branches.size > known;
    this.size += sizeOf(steps.map(({ args }) => args));
    if (this.size > LARGEST_SEEDS && !isLeading) return;
    for (const trial of trialsOf(steps, this.source.hasState)) {
      this.seeds[isLeading ? 'leading' : 'others'].push(trial);
      if (origin === 'inputs') this.given.add(trial);
    }
    for (const [i, { entry, expected, isOrdinary }] of steps.entries()) {
      if (expected.error || expected.outOfRange || !(isOrdinary || origin === 'inputs')) continue;
      const calls = this.usual.get(entry) ?? [];
      this.usual.set(entry, calls);
      this.usualSteps.push(expected.steps);
      if (calls.length < SAMPLES) calls.push(lastCall(trialsOf(steps.slice(0, i + 1), true)[0]));
    }
  }

  /** `report` is told the share of the budget that is spent. */
  run(report: (share: number) => void): Findings {
    const { source, settings } = this;
    const seeds = [...this.seeds.leading, ...this.seeds.others];
    source.probes.readings.findLimits((site) => source.census.settled.mayHaveLimits(site));
    const bench = new Bench(source, STEPS_A_RUN * settings.runs, settings.timeout * 1000);
    bench.usualSteps = this.usualSteps.sort((a, b) => a - b)[this.usualSteps.length >> 1] ?? 0;
    const random = new Random(settings.seed + 1);
    const mutator = new Mutator(bench, random, this.usual);
    const found = new Campaign({ bench, random }, mutator, report).run(seeds);
    const samples = [...this.usual.values()].flatMap((calls) =>
      source.hasState ? [calls.map(once)] : calls.map((call) => [once(call)]),
    );
    const [ran, clean] = [new Set(seeds), found.filter(({ strayed }) => !strayed)];
    const callsIn = (runs: readonly Run[], known: ReadonlySet<Trial>): Call[][] =>
      withoutPrefixes(runs.map(({ trial }) => trial))
        .filter((trial) => !known.has(trial))
        .map(callsOf);
    return {
      kept: [...callsIn(clean, this.given), ...samples.map(callsOf)],
      fresh: callsIn(found, ran),
      hasTimedOut: bench.hasTimedOut,
    };
  }
}

/** Shortest first, so that a failure is first seen in its simplest form. */
function withoutPrefixes(trials: readonly Trial[]): Trial[] {
  const sorted = [...new Set(trials)].sort((a, b) => callCount(a) - callCount(b));
  return sorted.filter((trial, i) => !sorted.some((other, j) => j > i && startsWith(other, trial)));
}
