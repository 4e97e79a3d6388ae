/** The trials worth keeping: each reached something new, or came nearest to a threshold. */
import { SIDE, SIDES, type Reading } from '../coverage/readings.js';
import { branchKey, type Site } from '../coverage/sites.js';
import { callCount, type Trial } from './trial.js';

const MOST_VISITORS = 64;
/** As a power of two. Beyond it, a longer loop is nothing new. */
const LARGEST_TALLY = 5;

/** What one run of a trial came to. */
export interface Run {
  readonly trial: Trial;
  readonly steps: number;
  /** Whether an index was out of range, so that generated code would have stopped. */
  readonly strayed: boolean;
  /** Its errors and the lines where it strayed: whatever is new without being a branch. */
  readonly endings: readonly string[];
}

export interface Near extends Run {
  readonly gap: number;
}

export interface Passing {
  /** Those that its run evaluated. */
  readonly sites: ReadonlySet<Site>;
}

export function sideKey(site: number, side: number): number {
  return SIDES.length * site + side;
}

/** Of two that show the same, a target and a reader would rather have this one. */
function isPlainer(run: Run, other: Run): boolean {
  if (run.strayed !== other.strayed) return other.strayed;
  return 1.1 * run.steps < other.steps && callCount(run.trial) < callCount(other.trial);
}

export class Archive {
  /** By branch. */
  readonly first = new Map<number, Run>();
  /** By side of a site. */
  readonly nearest = new Map<number, Near>();
  /** By side of a site: the nearest trial whose results depend on that very outcome. */
  readonly witnesses = new Map<number, Near & Passing>();
  readonly endings = new Map<string, Run>();
  /** What new trials are made from. */
  readonly corpus: Trial[] = [];
  /** By branch: the latest of the corpus that take it. */
  readonly visitors = new Map<number, Trial[]>();
  /** A branch that is taken 1, 2 to 3, 4 to 7… times in a run is new each time. */
  private readonly tallies = new Map<number, number>();

  offer(run: Run, seen: readonly Reading[]): void {
    let isNew = false;
    for (const reading of seen) {
      isNew = this.offerBranch(run, reading, true) || isNew;
      isNew = this.offerBranch(run, reading, false) || isNew;
      if (!run.strayed) this.offerGaps(run, reading);
    }
    for (const ending of run.endings) {
      const known = this.endings.get(ending);
      if (!known || isPlainer(run, known)) this.endings.set(ending, run);
    }
    if (isNew) this.enrol(run.trial, seen);
  }

  private enrol(trial: Trial, seen: readonly Reading[]): void {
    this.corpus.push(trial);
    for (const reading of seen) {
      for (const outcome of [true, false].filter((taken) => reading.count(taken) > 0)) {
        const key = branchKey(reading.site.id, outcome);
        this.visitors.set(key, [...(this.visitors.get(key)?.slice(-MOST_VISITORS) ?? []), trial]);
      }
    }
  }

  private offerBranch(run: Run, reading: Reading, outcome: boolean): boolean {
    const count = reading.count(outcome);
    if (count === 0) return false;
    const key = branchKey(reading.site.id, outcome);
    const known = this.first.get(key);
    const isBetter = !known || isPlainer(run, known);
    if (isBetter) this.first.set(key, run);
    const tallies = this.tallies.get(key) ?? 0;
    const bit = 1 << Math.min(31 - Math.clz32(count), LARGEST_TALLY);
    if (!(tallies & bit)) this.tallies.set(key, tallies | bit);
    return isBetter || !(tallies & bit);
  }

  private offerGaps(run: Run, { site, gaps }: Reading): void {
    for (let side = 0; side < gaps.length; side++) {
      const gap = gaps[side];
      if (gap === Infinity) continue;
      const known = this.nearest.get(sideKey(site.id, side));
      if (!known || gap < known.gap || (gap === known.gap && 2 * run.steps < known.steps))
        this.nearest.set(sideKey(site.id, side), { ...run, gap });
    }
  }

  hasVisited(site: number): boolean {
    return this.first.has(branchKey(site, true)) || this.first.has(branchKey(site, false));
  }

  /** Whether a trial that does not stray takes the branch. */
  hasReached(site: number, outcome: boolean): boolean {
    return this.first.get(branchKey(site, outcome))?.strayed === false;
  }

  /** The nearest first, and last those whose operands have no order. */
  nearestAt(site: number): Near[] {
    const on = (...sides: number[]): Near[] =>
      sides.flatMap((side) => this.nearest.get(sideKey(site, side)) ?? []);
    const ordered = on(SIDE.below, SIDE.at, SIDE.above).sort((a, b) => a.gap - b.gap);
    return [...ordered, ...on(SIDE.fails, SIDE.holds)];
  }

  visitorsOf(site: number, outcomes = [true, false]): Trial[] {
    return outcomes.flatMap((outcome) => this.visitors.get(branchKey(site, outcome)) ?? []);
  }
}
