/** Shares the budget out among the branches and thresholds. */
import { SIDE } from '../coverage/readings.js';
import { branchKey, branchOf, outcomesOf, type Site } from '../coverage/sites.js';
import { sideKey, type Archive, type Passing, type Run } from './archive.js';
import type { Bench } from './bench.js';
import type { Tools } from './descent.js';
import { measure } from './goals.js';
import type { Mutator } from './mutations.js';
import { Reach } from './reach.js';
import { Threshold } from './thresholds.js';
import { callCount, cutAfter, lastCall, once, type Trial } from './trial.js';
import { neighboursInBits, variantsOf } from './variants.js';
import { Witnesses } from './witnesses.js';

/** An attempt may spend these steps and so many runs, and twice as much in each later round. */
const ATTEMPT = { steps: 500_000, runs: 400 };
/** With state, an attempt at a branch also has room for a few runs of thousands of calls. */
const LONG_RUN = { steps: 4000, calls: 64 };
/** The shares of the budget by which each stage ends. Each branch gets an attempt in each round. */
const SEEDS_END = 0.2;
const STAGES = [
  { rounds: [0, 1], branchesEnd: 0.5, thresholdsEnd: 0.75 },
  { rounds: [2, 3, 4], branchesEnd: 0.85, thresholdsEnd: 0.95 },
];
const ROUNDS_FOR_COPIES = 3;
const MUTANTS_A_ROUND = 300;
const RARE_BASES = 12;
/** A longer one would only repeat what the witnesses show, at length. */
const MOST_CALLS_OF_VARIANT = 200;
/** In steps. A longer run is kept only if it shows something. */
const CHEAP = 30_000;

export class Campaign {
  private readonly bench: Bench;
  private readonly archive: Archive;
  /** By branch, once it is reached. One that the seeds reach has none. */
  private readonly variants = new Map<number, (Run & Passing)[]>();
  private readonly bitNeighbours: Run[] = [];
  private readonly followed = new Set<number>();
  /** By branch. */
  private readonly attempts = new Map<number, number>();
  private readonly witnesses = new Map<Site, Witnesses>();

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
    for (let next = 0; next < seeds.length && bench.spent < SEEDS_END;) {
      bench.attempt(Infinity, () => {
        while (next < seeds.length) bench.run(seeds[next++]);
      });
    }
    for (const branch of archive.first.keys()) this.variants.set(branch, []);
    if (this.openSites().length === 0) return this.kept();
    for (const [stage, { rounds, branchesEnd, thresholdsEnd }] of STAGES.entries()) {
      for (const round of rounds) {
        const isNeeded = round === 0 || this.openBranches().length > 0;
        if (isNeeded && bench.spent < branchesEnd) this.mutateCorpus(round);
        this.reachAll(round, branchesEnd);
      }
      this.showThresholds(stage, this.openBranches().length > 0 ? thresholdsEnd : 0.95);
    }
    if (bench.source.sites.hasBitOperators) this.flipBits();
    return this.kept();
  }

  /** Those that some trial has evaluated, and that an input can change. */
  private openSites(): Site[] {
    const { sites, census } = this.bench.source;
    return sites.all.filter(
      (site) =>
        (site.relation !== undefined || outcomesOf(site).length > 1) &&
        this.archive.hasVisited(site.id) &&
        !census.settled.has(site),
    );
  }

  private openBranches(): { site: number; outcome: boolean }[] {
    return this.openSites()
      .flatMap(({ id }) => [true, false].map((outcome) => ({ site: id, outcome })))
      .filter(({ site, outcome }) => !this.archive.hasReached(site, outcome));
  }

  /** First those that no use of their site has taken. Another use may well rule the others out. */
  private dueBranches(round: number): { site: number; outcome: boolean }[] {
    const { all } = this.bench.source.sites;
    const asWritten = ({ site, outcome }: { site: number; outcome: boolean }): number =>
      branchKey(all[site].written, outcome);
    const taken = new Set([...this.archive.first.keys()].map((key) => asWritten(branchOf(key))));
    const due = this.openBranches().filter(
      ({ site, outcome }) => (this.attempts.get(branchKey(site, outcome)) ?? 0) <= round,
    );
    return [
      ...due.filter((branch) => !taken.has(asWritten(branch))),
      ...due.filter((branch) => taken.has(asWritten(branch)) && round < ROUNDS_FOR_COPIES),
    ];
  }

  private attempt(round: number, stepsOfRun: number, work: () => void, most = Infinity): void {
    this.report(Math.min(1, this.bench.spent));
    const steps = 2 ** round * (ATTEMPT.steps + ATTEMPT.runs * stepsOfRun);
    this.bench.attempt(Math.min(steps, most), work);
  }

  /** What one of `count` attempts may take, of the budget up to `end`. Most need far less. */
  private fairShare(count: number, end: number): number {
    return (4 * (end - this.bench.spent) * this.bench.budget) / count;
  }

  /** A branch that is reached may lead to others, which are tried in the same round. */
  private reachAll(round: number, end: number): void {
    const { bench, archive, attempts } = this;
    for (this.buildOnFinds(); bench.spent < end; this.buildOnFinds()) {
      const due = this.dueBranches(round);
      if (due.length === 0) return;
      const [goal] = due;
      const count = attempts.get(branchKey(goal.site, goal.outcome)) ?? 0;
      attempts.set(branchKey(goal.site, goal.outcome), count + 1);
      const [nearest] = archive.nearestAt(goal.site);
      const base = nearest && count % 2 === 0 ? nearest.trial : this.otherBase(goal.site);
      const room = bench.source.hasState ? LONG_RUN.steps + LONG_RUN.calls * bench.usualSteps : 0;
      const work = (): void => new Reach(this.tools, this.mutator, goal, base).run(count % 2 === 1);
      this.attempt(count, (nearest?.steps ?? 0) + room, work, this.fairShare(due.length, end));
    }
  }

  private variantsPassing(site: Site): Run[][] {
    return [...this.variants.values()]
      .map((found) => found.filter(({ sites }) => sites.has(site)))
      .filter(({ length }) => length > 0);
  }

  /** A short one, as the nearest may be at a dead end. */
  private otherBase(site: number): Trial {
    const { random } = this.tools;
    const variants = this.variantsPassing(this.bench.source.sites.all[site]).flat();
    const drawn = [variants.map(({ trial }) => trial), this.archive.visitorsOf(site)].flatMap(
      (trials) => random.shuffled(trials).slice(0, 2),
    );
    return drawn.sort((a, b) => callCount(a) - callCount(b))[0];
  }

  private buildOnFinds(): void {
    const { bench, mutator, variants, followed } = this;
    for (const [branch, { trial, steps }] of this.archive.first) {
      if (!variants.has(branch)) {
        const found: (Run & Passing)[] = [];
        variants.set(branch, found);
        this.attempt(0, steps, () => {
          for (const run of variantsOf(this.tools, branch, mutator.followUps())) found.push(run);
        });
      }
      if (!bench.source.hasState || followed.has(branch)) continue;
      // It may have changed the state, which only a further call can show.
      followed.add(branch);
      this.attempt(0, steps, () => {
        const cut = cutAfter(trial, measure(bench, branchOf(branch), trial));
        mutator.notable.add(lastCall(cut));
        for (const next of [once(lastCall(cut)), ...mutator.followUps()]) bench.run([...cut, next]);
      });
    }
  }

  /** From the last: the witnesses of a later condition are where an earlier one is likely to matter. */
  private showThresholds(stage: number, end: number): void {
    const { archive, tools } = this;
    const sites = this.openSites();
    for (let site = sites.pop(); site && this.bench.spent < end; site = sites.pop()) {
      const witnesses = this.witnesses.get(site) ?? new Witnesses(tools, this.mutator, site);
      this.witnesses.set(site, witnesses);
      if (witnesses.isShown) continue;
      const { id } = site;
      const firsts = [true, false].flatMap(
        (outcome) => archive.first.get(branchKey(id, outcome)) ?? [],
      );
      const rare = this.variantsPassing(site)
        .map((found) => found[stage % found.length])
        .slice(-RARE_BASES)
        .reverse();
      const steps = Math.max(...[...firsts, ...rare].map((run) => run.steps));
      const work = (): void => new Threshold(tools, witnesses).run(rare.map(({ trial }) => trial));
      this.attempt(stage + 1, steps, work, this.fairShare(sites.length + 1, end));
    }
  }

  private flipBits(): void {
    const { bench, archive, bitNeighbours } = this;
    for (const { id, relation = '===' } of this.openSites()) {
      const equal = archive.witnesses.get(sideKey(id, SIDE.at));
      if (!equal || !/^[=!]/.test(relation) || !bench.probes.readingOf(id).isWhole) continue;
      this.attempt(0, equal.steps, () => {
        for (const run of neighboursInBits(bench, id, equal.trial)) bitNeighbours.push(run);
      });
    }
  }

  private mutateCorpus(round: number): void {
    const { bench, mutator, archive } = this;
    this.attempt(round, bench.usualSteps, () => {
      for (let i = 0; i < MUTANTS_A_ROUND * 2 ** round; i++)
        bench.run(mutator.mutate(this.tools.random.pick(archive.corpus)));
    });
  }

  private kept(): Run[] {
    const { first, nearest, witnesses, endings } = this.archive;
    // Where nothing was shown to depend on a threshold, the nearest input is still the best bet.
    const unwitnessed = [...nearest]
      .filter(([key, { gap }]) => gap < (witnesses.get(key)?.gap ?? Infinity))
      .map(([, near]) => near)
      .filter(({ steps }) => steps < CHEAP);
    const variants = [...this.variants.values()]
      .flat()
      .filter(({ trial }) => callCount(trial) <= MOST_CALLS_OF_VARIANT);
    return [
      ...first.values(),
      ...endings.values(),
      ...witnesses.values(),
      ...unwitnessed,
      ...this.bitNeighbours,
      ...variants,
    ];
  }
}
