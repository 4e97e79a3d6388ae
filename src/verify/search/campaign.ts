/** Shares the budget out among the branches and thresholds. */
import { branchKey, branchOf, outcomesOf, type Site } from '../coverage/sites.js';
import type { Archive, Run } from './archive.js';
import type { Bench } from './bench.js';
import type { Tools } from './descent.js';
import { numberDial } from './dials.js';
import { MET, measure } from './goals.js';
import type { Mutator } from './mutations.js';
import { partsOf } from './parts.js';
import { Reach } from './reach.js';
import { Threshold } from './thresholds.js';
import { cutAfter, lastCall, once, type Trial } from './trial.js';

/** An attempt may spend these steps and so many runs, and twice as much in each later round. */
const ATTEMPT = { steps: 500_000, runs: 400 };
/** Each branch and threshold gets at most so many attempts. */
const ROUNDS = { reach: 5, threshold: 2 };
const MUTANTS_A_ROUND = 300;
/** The other inputs that are kept for a branch that the seeded ones missed. */
const VARIANTS = 3;

export class Campaign {
  private readonly bench: Bench;
  private readonly archive: Archive;
  private readonly variants: Run[] = [];
  /** By branch. */
  private readonly attempts = new Map<number, number>();
  private readonly followed = new Set<number>();
  private readonly thresholds = new Map<Site, { threshold: Threshold; attempts: number }>();

  constructor(
    private readonly tools: Tools,
    private readonly mutator: Mutator,
    private readonly report: (share: number) => void,
  ) {
    this.bench = tools.bench;
    this.archive = tools.bench.archive;
  }

  /** Returns what is worth keeping. */
  run(seeds: readonly Trial[]): Run[] {
    const { bench, archive } = this;
    for (let next = 0; next < seeds.length && bench.spent < 0.25;) {
      bench.attempt(Infinity, () => {
        while (next < seeds.length) bench.run(seeds[next++]);
      });
    }
    const common = new Set(archive.first.keys());
    const isWorthIt = archive.corpus.length > 0 && this.openSites().length > 0;
    for (let round = 0; isWorthIt && round < ROUNDS.reach && bench.spent < 1; round++) {
      this.reachAll(round);
      for (const site of this.openSites()) this.showThreshold(site);
      if (this.openBranches().length > 0 || round === 0) this.mutateCorpus(round);
    }
    for (const key of [...archive.first.keys()].filter((found) => !common.has(found))) {
      this.trim(key);
      this.vary(key);
    }
    return this.kept();
  }

  /** Those that some trial has evaluated, and that an input can change. */
  private openSites(): Site[] {
    const { sites, census } = this.bench.source;
    return sites.all.filter(
      (site) =>
        (site.relation !== undefined || outcomesOf(site).length > 1) &&
        this.archive.visitorsOf(site.id).length > 0 &&
        !census.settled.has(site),
    );
  }

  private openBranches(): { site: number; outcome: boolean }[] {
    return this.openSites()
      .flatMap(({ id }) => [true, false].map((outcome) => ({ site: id, outcome })))
      .filter(({ site, outcome }) => !this.archive.hasReached(site, outcome));
  }

  private attempt(round: number, stepsOfRun: number, work: () => void): void {
    this.report(Math.min(1, this.bench.spent));
    this.bench.attempt(2 ** round * (ATTEMPT.steps + ATTEMPT.runs * stepsOfRun), work);
  }

  /** A branch that is reached may lead to others, which are tried in the same round. */
  private reachAll(round: number): void {
    // Part of the budget is held back for the thresholds.
    const limit = 1 - 0.3 * 0.5 ** round;
    while (this.bench.spent < limit) {
      this.followUp();
      const isDue = (key: number): boolean => (this.attempts.get(key) ?? 0) <= round;
      const goal = this.openBranches().find(({ site, outcome }) => isDue(branchKey(site, outcome)));
      if (goal === undefined) return;
      const key = branchKey(goal.site, goal.outcome);
      const attempts = this.attempts.get(key) ?? 0;
      this.attempts.set(key, attempts + 1);
      const [nearest] = this.archive.nearestAt(goal.site);
      const base =
        nearest && attempts % 2 === 0
          ? nearest.trial
          : this.tools.random.pick(this.archive.visitorsOf(goal.site));
      // Thousands of calls may be needed, however short the trials are so far.
      const steps =
        (nearest?.steps ?? 0) +
        (this.bench.source.hasState ? 64 * this.bench.usualSteps + 4000 : 0);
      this.attempt(attempts, steps, () => new Reach(this.tools, this.mutator, goal, base).run());
    }
  }

  /** A new branch may have changed the state, which only a further call can show. */
  private followUp(): void {
    if (!this.bench.source.hasState) return;
    for (const [key, { trial, steps }] of this.archive.first) {
      if (this.followed.has(key)) continue;
      this.followed.add(key);
      this.attempt(0, steps, () => {
        for (const next of [once(lastCall(trial)), ...this.mutator.followUps()])
          this.bench.run([...trial, next]);
      });
    }
  }

  private showThreshold(site: Site): void {
    const state = this.thresholds.get(site) ?? {
      threshold: new Threshold(this.tools, this.mutator, site),
      attempts: 0,
    };
    this.thresholds.set(site, state);
    if (state.attempts >= ROUNDS.threshold || state.threshold.isShown) return;
    const runs = [true, false].flatMap((o) => this.archive.first.get(branchKey(site.id, o)) ?? []);
    const steps = Math.max(...runs.map((run) => run.steps));
    this.attempt(state.attempts++, steps, () => state.threshold.run());
  }

  private mutateCorpus(round: number): void {
    const { bench, mutator, archive } = this;
    this.attempt(round, bench.usualSteps, () => {
      for (let i = 0; i < MUTANTS_A_ROUND * 2 ** round; i++)
        bench.run(mutator.mutate(this.tools.random.pick(archive.corpus)));
    });
  }

  /** A branch may have been met in passing, early in a long sequence. */
  private trim(key: number): void {
    const { trial, steps } = this.archive.first.get(key) as Run;
    if (!this.bench.source.hasState) return;
    this.attempt(0, steps, () => {
      const point = measure(this.bench, branchOf(key), trial);
      if (point.distance === MET) this.bench.run(cutAfter(trial, point));
    });
  }

  /** The input that first reaches a branch is often at its very edge, where little is computed. */
  private vary(key: number): void {
    const { bench, tools } = this;
    const { trial, steps } = this.archive.first.get(key) as Run;
    const { site, outcome } = branchOf(key);
    const takes = (other: Trial): Run | undefined => {
      const run = bench.run(other);
      const isTaken = bench.probes.readingOf(site).count(outcome) > 0;
      return isTaken && !run?.strayed ? run : undefined;
    };
    const numbers = partsOf(trial, Math.max(0, trial.length - 2)).numbers;
    const after = this.mutator.followUps();
    this.attempt(0, steps, () => {
      for (let count = 0; count < (steps < ATTEMPT.steps / 16 ? VARIANTS : 1); count++) {
        let run = takes([...trial, ...after]);
        for (const part of tools.random.shuffled(numbers).slice(0, 8)) {
          if (run === undefined) return;
          const { value, fit, turn } = numberDial(run.trial, part);
          for (const share of [1, -1, 1e-2, -1e-2, 1e-4, -1e-4, 1e-7, -1e-7]) {
            const moved = fit(value + share * tools.random.unit() * (Math.abs(value) + 2));
            const other = moved === value ? undefined : takes(turn(moved));
            run = other ?? run;
            if (other) break;
          }
        }
        if (run) this.variants.push(run);
      }
    });
  }

  private kept(): Run[] {
    const { first, nearest, witnesses, endings } = this.archive;
    // Where nothing was shown to depend on a threshold, the nearest input is still the best bet.
    const unwitnessed = [...nearest]
      .filter(([key, { gap }]) => gap < (witnesses.get(key)?.gap ?? Infinity))
      .map(([, near]) => near)
      .filter(({ steps }) => steps < ATTEMPT.steps / 16);
    return [
      ...first.values(),
      ...endings.values(),
      ...witnesses.values(),
      ...unwitnessed,
      ...this.variants,
    ];
  }
}
