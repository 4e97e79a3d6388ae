/**
 * The witnesses of a site: inputs just either side of its threshold, whose results depend on it.
 * An input at the threshold shows nothing if another condition hides the outcome, so each candidate
 * is run again with that outcome turned, and counts only if the results then change.
 */
import { gapOf, sideOf, type Watcher } from '../coverage/probes.js';
import { SIDE, SIDES } from '../coverage/readings.js';
import type { Site } from '../coverage/sites.js';
import { sideKey, type Near } from './archive.js';
import type { Bench } from './bench.js';
import type { Tools } from './descent.js';
import { Digest } from './digest.js';
import { turning } from './goals.js';
import type { Mutator } from './mutations.js';
import { cutAfter, lastCall, once, type Moment, type Trial } from './trial.js';

/** A gap is as good as none below this share of the operands. */
const TIGHT = 1e-13;

export class Witnesses {
  private readonly bench: Bench;
  private readonly id: number;
  /** The size of the operands in the latest witness. */
  private scale = 0;
  /** The calls that last brought this site's outcome to light. */
  private tail: Trial | undefined;

  constructor(
    private readonly tools: Tools,
    private readonly mutator: Mutator,
    readonly site: Site,
  ) {
    this.bench = tools.bench;
    this.id = site.id;
  }

  witness(side: number): Near | undefined {
    return this.bench.archive.witnesses.get(sideKey(this.id, side));
  }

  private wasSeen(side: number): boolean {
    return this.bench.archive.nearest.has(sideKey(this.id, side));
  }

  get isOrdered(): boolean {
    return [SIDE.below, SIDE.at, SIDE.above].some((side) => this.wasSeen(side));
  }

  get isShown(): boolean {
    const { relation } = this.site;
    if (!this.isOrdered)
      return [SIDE.fails, SIDE.holds].every((side) => !this.wasSeen(side) || this.witness(side));
    const least = this.bench.probes.readingOf(this.id).isWhole ? 1 : TIGHT * (this.scale || 1);
    // Nothing is nearer to Infinity than anything else.
    const isTight = (side: number): boolean => {
      const gap = this.witness(side)?.gap ?? Infinity;
      return gap <= least || gap === Number.MAX_VALUE;
    };
    if (!isTight(SIDE.at)) return false;
    if (relation === '<' || relation === '>=') return isTight(SIDE.below);
    if (relation === '>' || relation === '<=') return isTight(SIDE.above);
    return [SIDE.below, SIDE.above].every((side) => !this.wasSeen(side) || this.witness(side));
  }

  /** Undefined for a run that did not end, which differs from any that did. */
  private digestOf(trial: Trial, watcher?: Watcher): number | undefined {
    const digest = new Digest();
    return this.bench.run(trial, { digest, watcher, isForced: true }) && digest.value;
  }

  /** What the state hides may show in later calls. One of them may also wipe it, so their order varies. */
  private tailsAfter(trial: Trial): Trial[] {
    const { bench, mutator } = this;
    if (!bench.source.hasState) return [[]];
    const usual = [...mutator.followUps(), once(lastCall(trial))];
    const notable = mutator.notableCalls();
    return [[], ...(this.tail ? [this.tail] : []), usual, notable, notable.toReversed()];
  }

  /** A trial made from `base`, and an evaluation in it on which its results depend. */
  telling(base: Trial): { trial: Trial; nth: number } | undefined {
    const { random } = this.tools;
    for (const tail of this.tailsAfter(base)) {
      const trial = [...base, ...tail];
      const outcomes: number[][] = [[], []];
      let count = 0;
      const digest = this.digestOf(trial, (site, _left, _right, outcome) => {
        if (site === this.id) outcomes[Number(outcome)].push(count++);
        return outcome;
      });
      const taken = random.shuffled(outcomes.filter(({ length }) => length > 0));
      const tried = taken.flatMap((all) => [random.pick(all), all[0], all[all.length - 1]]);
      for (const nth of new Set(tried)) {
        if (this.digestOf(trial, turning({ site: this.id, nth })) === digest) continue;
        if (tail.length > 0) this.tail = tail;
        return { trial, nth };
      }
    }
    return undefined;
  }

  /** A sequence up to its nearest evaluation on each side that it could be a witness of; then whole. */
  private cutsOf(trial: Trial): Trial[] {
    const { bench } = this;
    if (!bench.source.hasState) return [trial];
    const gaps = SIDES.map((side) => this.witness(side)?.gap ?? Infinity);
    const moments = new Map<number, Moment>();
    const watcher: Watcher = (site, left, right, outcome) => {
      const side = sideOf(left, right, outcome);
      if (site !== this.id || gapOf(left, right) >= gaps[side]) return outcome;
      gaps[side] = gapOf(left, right);
      moments.set(side, { stretch: bench.stretch, pass: bench.pass });
      return outcome;
    };
    bench.run(trial, { watcher });
    const cuts = [...moments.values()].map((moment) => cutAfter(trial, moment));
    return cuts.length > 0 ? [...new Set([...cuts, trial])] : [];
  }

  /** Makes it a witness of each side on which it is the nearest that matters. */
  judge(candidate: Trial): void {
    const { bench, id } = this;
    const extended = (cut: Trial): Trial[] => this.tailsAfter(cut).map((tail) => [...cut, ...tail]);
    for (const trial of this.cutsOf(candidate).flatMap(extended)) {
      if (this.isShown) return;
      const digest = new Digest();
      const run = bench.run(trial, { digest });
      if (!run || run.strayed) continue;
      const gaps = [...bench.probes.readingOf(id).gaps];
      const sites = bench.sitesSeen;
      const open = SIDES.filter((side) => gaps[side] < (this.witness(side)?.gap ?? Infinity));
      for (const side of open) {
        let scale = 0;
        const turned = this.digestOf(trial, (site, left, right, outcome) => {
          if (site !== id || sideOf(left, right, outcome) !== side) return outcome;
          if (gapOf(left, right) > gaps[side]) return outcome;
          scale = Math.min(Math.abs(left), Math.abs(right));
          return !outcome;
        });
        if (turned === digest.value) continue;
        bench.archive.witnesses.set(sideKey(id, side), { ...run, sites, gap: gaps[side] });
        if (Number.isFinite(scale)) this.scale = scale;
      }
    }
  }
}
