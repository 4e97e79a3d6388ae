/** What the search aims at, and how far a trial is from it. */
import { gapOf, type Watcher } from '../coverage/probes.js';
import { branchKey } from '../coverage/sites.js';
import type { Bench } from './bench.js';
import type { Moment, Trial } from './trial.js';

export interface Goal {
  readonly site: number;
  /** Without one, the aim is that the operands are equal. */
  readonly outcome?: boolean;
  /** Only this evaluation of the site counts, from 0. */
  readonly nth?: number;
  /** Measure by the bits in which the operands differ, and not by their gap. */
  readonly inBits?: boolean;
}

export const MET = -1;
export const UNREACHED = Infinity;
/** The site was reached, but its operands point no way. */
export const BLIND = Number.MAX_VALUE;

/** A trial, with the evaluation of the site that came nearest to the goal. */
export interface Point extends Moment {
  readonly trial: Trial;
  readonly distance: number;
  readonly left: number;
  readonly right: number;
  /** How many evaluations of any site came before it, and how many the run had. */
  readonly position: number;
  readonly evaluations: number;
  readonly steps: number;
}

/** One evaluation of a site. */
export interface Evaluation {
  readonly site: number;
  readonly nth: number;
  readonly outcome: boolean;
}

/** Low bits weigh most, since sums and products carry upwards. */
function bitDistance(left: number, right: number): number {
  let distance = 0;
  for (let bit = 0, differing = left ^ right; differing !== 0; bit++, differing >>>= 1)
    if (differing & 1) distance += 2 ** (31 - bit);
  return distance;
}

function distanceOf(goal: Goal, left: number, right: number, outcome: boolean): number {
  if (goal.outcome === undefined ? left === right : outcome === goal.outcome) return MET;
  if (Number.isNaN(left) || Number.isNaN(right)) return BLIND;
  return goal.inBits ? bitDistance(left, right) : gapOf(left, right);
}

/** Gives one evaluation the other outcome. */
export function turning({ site, nth }: Pick<Evaluation, 'site' | 'nth'>): Watcher {
  let count = 0;
  return (at, _left, _right, outcome) => (at === site && count++ === nth ? !outcome : outcome);
}

/** `force` changes what the source does, to find out whether that would help. */
export function measure(bench: Bench, goal: Goal, trial: Trial, force?: Watcher): Point {
  const best = { distance: UNREACHED, left: NaN, right: NaN, stretch: 0, pass: 0, position: 0 };
  let [evaluations, count] = [0, 0];
  const watcher: Watcher = (site, left, right, outcome) => {
    if (site === goal.site && count++ === (goal.nth ?? count - 1)) {
      const distance = distanceOf(goal, left, right, outcome);
      if (distance < best.distance) {
        best.distance = distance;
        best.left = left;
        best.right = right;
        best.stretch = bench.stretch;
        best.pass = bench.pass;
        best.position = evaluations;
      }
    }
    evaluations++;
    return force ? force(site, left, right, outcome) : outcome;
  };
  const run = bench.run(trial, { watcher, isForced: force !== undefined });
  // What strays is kept, but is no place to go on from.
  if (!run || (run.strayed && best.distance === MET && !force)) best.distance = UNREACHED;
  return { ...best, trial, evaluations, steps: run?.steps ?? 0 };
}

/** The evaluations of a run at the given positions. */
export function evaluationsAt(
  bench: Bench,
  trial: Trial,
  positions: readonly number[],
): Evaluation[] {
  const found = new Map<number, Evaluation | undefined>(positions.map((at) => [at, undefined]));
  let position = 0;
  const watcher: Watcher = (site, _left, _right, outcome) => {
    if (found.has(position)) {
      const { trues, falses } = bench.probes.readingOf(site);
      found.set(position, { site, nth: trues + falses, outcome });
    }
    position++;
    return outcome;
  };
  bench.run(trial, { watcher });
  return [...found.values()].filter((evaluation) => evaluation !== undefined);
}

/** The branches that the latest run took at the sites that it came to before `site`, or at all. */
export function branchesBefore({ probes }: Bench, site?: number): Set<number> {
  const end = probes.seen.findIndex((reading) => reading.site.id === site);
  const taken = probes.seen
    .slice(0, end < 0 ? undefined : end)
    .flatMap((reading) =>
      [true, false]
        .filter((outcome) => reading.count(outcome) > 0)
        .map((outcome) => branchKey(reading.site.id, outcome)),
    );
  return new Set(taken);
}

/** The last of `branches` that the latest run came to, and did not take. */
export function lostBranch({ probes }: Bench, branches: ReadonlySet<number>): Goal | undefined {
  for (const reading of probes.seen.toReversed()) {
    const site = reading.site.id;
    for (const outcome of [true, false])
      if (branches.has(branchKey(site, outcome)) && reading.count(outcome) === 0)
        return { site, outcome };
  }
  return undefined;
}
