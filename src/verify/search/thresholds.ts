/**
 * Finds witnesses for a site: inputs just either side of its threshold, whose results depend on it.
 * An input at the threshold shows nothing if another condition hides the outcome, so each candidate
 * is run again with that outcome turned, and counts only if the results then change.
 */
import { gapOf, sideOf, type Watcher } from '../coverage/probes.js';
import { SIDE, SIDES } from '../coverage/readings.js';
import { branchOf, outcomesOf, type Site } from '../coverage/sites.js';
import type { List } from '../values.js';
import { sideKey, type Near } from './archive.js';
import type { Bench } from './bench.js';
import { Descent, solve, type Tools } from './descent.js';
import { GROUP_MOVES, groupDial, lengthDial, numberDial, timesDial, type Dial } from './dials.js';
import { Digest } from './digest.js';
import { MET, branchesBefore, lostBranch, turning } from './goals.js';
import { across, boundary } from './line.js';
import type { Mutator } from './mutations.js';
import { byGroup, partsOf, withValues, type NumberPart } from './parts.js';
import { shortened } from './reach.js';
import { cutAfter, lastCall, once, valueAt, type Moment, type Trial } from './trial.js';

/** A gap is as good as none below this share of the operands. */
const TIGHT = 1e-13;
const MOST_BASES = 30;

export class Threshold {
  private readonly bench: Bench;
  private readonly id: number;
  /** The size of the operands in the latest witness. */
  private scale = 0;
  /** The calls that last brought this site's outcome to light. */
  private tail: Trial | undefined;

  constructor(
    private readonly tools: Tools,
    private readonly mutator: Mutator,
    private readonly site: Site,
  ) {
    this.bench = tools.bench;
    this.id = site.id;
  }

  private witness(side: number): Near | undefined {
    return this.bench.archive.witnesses.get(sideKey(this.id, side));
  }

  private wasSeen(side: number): boolean {
    return this.bench.archive.nearest.has(sideKey(this.id, side));
  }

  private get isOrdered(): boolean {
    return [SIDE.below, SIDE.at, SIDE.above].some((side) => this.wasSeen(side));
  }

  get isShown(): boolean {
    const { relation } = this.site;
    if (!this.isOrdered)
      return [SIDE.fails, SIDE.holds].every((side) => !this.wasSeen(side) || this.witness(side));
    const least = this.bench.probes.readingOf(this.id).isWhole ? 1 : TIGHT * (this.scale || 1);
    const isTight = (side: number): boolean => (this.witness(side)?.gap ?? Infinity) <= least;
    if (!isTight(SIDE.at)) return false;
    if (relation === '<' || relation === '>=') return isTight(SIDE.below);
    if (relation === '>' || relation === '<=') return isTight(SIDE.above);
    return [SIDE.below, SIDE.above].every((side) => !this.wasSeen(side) || this.witness(side));
  }

  /** `rare` reach what seeded inputs do not, and so are likely to depend on many conditions. */
  run(rare: readonly Trial[]): void {
    const { archive } = this.bench;
    const { random } = this.tools;
    for (const { trial } of archive.nearestAt(this.id)) this.judge(trial);
    const latest = outcomesOf(this.site).flatMap((outcome) =>
      archive.visitorsOf(this.id, [outcome]).slice(-3),
    );
    const bases = new Set([
      ...SIDES.flatMap((side) => this.witness(side) ?? []).map(({ trial }) => trial),
      ...rare,
      ...random
        .shuffled([...archive.witnesses.values()])
        .filter(({ sites }) => sites.has(this.site))
        .slice(0, MOST_BASES / 3)
        .map(({ trial }) => trial),
      ...random.shuffled(latest),
      ...random.shuffled(archive.visitorsOf(this.id)),
    ]);
    for (const base of [...bases].slice(0, MOST_BASES)) {
      if (this.isShown) return;
      const telling = this.telling(base);
      if (telling === undefined) continue;
      this.judge(telling.trial);
      if (!this.isOrdered) continue;
      const ways = [
        () => this.approach(telling.trial, telling.nth),
        () => this.erode(telling.trial, true),
        () => this.erode(telling.trial, false),
      ];
      // A count gets to its threshold by having less to count.
      const isCount = this.bench.probes.readingOf(this.id).isWhole;
      for (const way of isCount ? [...ways.slice(1), ways[0]] : ways)
        if (!this.isShown) this.bench.portion(0.3, way);
    }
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
  private telling(base: Trial): { trial: Trial; nth: number } | undefined {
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
  private judge(candidate: Trial): void {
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

  /** Moves one evaluation onto the threshold in several ways, as each may spoil something else. */
  private approach(trial: Trial, nth: number): void {
    const { bench, tools } = this;
    const goal = { site: this.id, nth };
    const groups = [...byGroup(partsOf(trial).numbers).values()].filter(({ length }) => length > 1);
    const ways: (readonly [repairs: boolean, go: (descent: Descent) => void])[] = [
      [false, (descent) => descent.run(2)],
      ...groups
        .slice(0, 2)
        .flatMap((group) =>
          GROUP_MOVES.map(
            (move) =>
              [
                false,
                (descent: Descent) => descent.move((from) => groupDial(from, group, move)),
              ] as const,
          ),
        ),
      [true, (descent) => descent.run(2)],
    ];
    for (const [repairs, go] of ways) {
      if (this.isShown) return;
      const descent = new Descent(tools, goal, trial, { repairs });
      const taken = branchesBefore(bench, -1);
      const start = descent.best;
      bench.portion(0.4, () => go(descent));
      if (descent.best !== start || start.distance === MET) this.straddle(descent, taken);
    }
  }

  /** Judges where a descent ended, and the least step to either side. */
  private straddle(descent: Descent, taken: ReadonlySet<number>): void {
    const { best, lastDial } = descent;
    const { numbers, arrays } = partsOf(best.trial, best.stretch, best.stretch + 1);
    const same = numbers.filter(({ path }) => valueAt(best.trial, path) === best.left);
    const dials = [
      ...(lastDial ? [lastDial(best.trial)] : []),
      ...arrays
        .filter(({ path }) => (valueAt(best.trial, path) as List).length === best.left)
        .map((array) => lengthDial(best.trial, [array])),
      ...[...same, ...numbers].slice(0, 3).map((part) => numberDial(best.trial, part)),
    ];
    this.judge(best.trial);
    for (const dial of dials) {
      if (this.isShown) return;
      const sides = across(dial, dial.value, best, descent.gaugeFor(dial));
      if (sides.length === 0) continue;
      for (const point of sides) this.judge(point.trial);
      for (const point of [...sides, best])
        if (!this.isShown) this.judgeRestored(point.trial, taken, dial);
      if (!dial.isWhole) this.judge(dial.turn(dial.fit(NaN)));
    }
  }

  /** The move may have lost another condition, without which this one does not matter. */
  private judgeRestored(trial: Trial, taken: ReadonlySet<number>, { name }: Dial): void {
    this.bench.run(trial);
    const others = new Set([...taken].filter((key) => branchOf(key).site !== this.id));
    const lost = lostBranch(this.bench, others);
    const restored = lost && solve(this.tools, lost, trial, name);
    if (restored) this.judge(restored);
  }

  /** Takes away from a trial until it only just has an outcome, so that nothing else hides the threshold. */
  private erode(base: Trial, outcome: boolean): void {
    const has = (trial: Trial): boolean =>
      this.bench.run(trial) !== undefined &&
      this.bench.probes.readingOf(this.id).count(outcome) > 0;
    if (!has(base)) return;
    if (this.bench.source.hasState) this.erodeCalls(base, has);
    const others = this.tools.random.shuffled(this.bench.archive.visitorsOf(this.id, [!outcome]));
    const donor = others.slice(0, 6).find((trial) => !has(trial));
    if (donor === undefined || this.isShown) return;
    const given = byGroup(partsOf(donor).numbers);
    const valueFor = ({ group }: NumberPart, i: number): unknown => {
      const parts = given.get(group) as NumberPart[];
      return valueAt(donor, parts[i % parts.length].path);
    };
    const numbers = partsOf(base).numbers.filter(({ group }) => given.has(group));
    for (const group of [...byGroup(numbers).values(), numbers]) {
      const parts = this.tools.random.chance(0.5) ? group : group.toReversed();
      const replaced = (count: number): Trial =>
        withValues(base, parts.slice(0, count), parts.map(valueFor));
      if (this.isShown || has(replaced(parts.length))) continue;
      const [kept] = boundary(Math.floor, 0, parts.length, (count) => has(replaced(count)));
      const { value, fit, turn } = numberDial(replaced(kept), parts[kept]);
      const far = valueFor(parts[kept], kept) as number;
      for (const side of boundary(fit, value, far, (x) => has(turn(x)))) this.judge(turn(side));
    }
  }

  /** The fewest repeats that have the outcome, and one fewer; each with the calls that came after. */
  private erodeCalls(base: Trial, has: (trial: Trial) => boolean): void {
    const repeated = [...base.keys()].filter((stretch) => base[stretch].times > 1);
    for (const stretch of repeated) {
      const { value, turn } = timesDial(base, stretch);
      for (const times of boundary(Math.round, value, 0, (count) => has(turn(count))))
        if (times > 0) this.judge(turn(times));
    }
    if (this.isShown) return;
    const least = shortened(base, has);
    this.judge(least);
    for (let stretch = Math.max(0, least.length - 4); stretch < least.length; stretch++) {
      const { value, turn } = timesDial(least, stretch);
      if (value > 1 || least.length > 1)
        this.judge(value > 1 ? turn(value - 1) : least.toSpliced(stretch, 1));
    }
  }
}
