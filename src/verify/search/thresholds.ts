/** Brings candidates for witnesses to a threshold, from trials whose results already depend on the site. */
import { SIDES } from '../coverage/readings.js';
import { branchOf, outcomesOf } from '../coverage/sites.js';
import type { List } from '../values.js';
import type { Bench } from './bench.js';
import { Descent, solve, type Tools } from './descent.js';
import { GROUP_MOVES, groupDial, lengthDial, numberDial, type Dial } from './dials.js';
import { erode } from './erosion.js';
import { BLIND, MET, branchesBefore, lostBranch, measure } from './goals.js';
import { across } from './line.js';
import { byGroup, partsOf } from './parts.js';
import { shortened } from './reach.js';
import { cutAfter, valueAt, type Trial } from './trial.js';
import type { Witnesses } from './witnesses.js';

const MOST_BASES = 30;

export class Threshold {
  private readonly bench: Bench;
  private readonly id: number;

  constructor(
    private readonly tools: Tools,
    private readonly witnesses: Witnesses,
  ) {
    this.bench = tools.bench;
    this.id = witnesses.site.id;
  }

  /** `rare` reach what seeded inputs do not, and so are likely to depend on many conditions. */
  run(rare: readonly Trial[]): void {
    const { archive } = this.bench;
    const { random } = this.tools;
    for (const { trial } of archive.nearestAt(this.id)) this.witnesses.judge(trial);
    const latest = outcomesOf(this.witnesses.site).flatMap((outcome) =>
      archive.visitorsOf(this.id, [outcome]).slice(-3),
    );
    const bases = new Set([
      ...this.shortWayThere(),
      ...SIDES.flatMap((side) => this.witnesses.witness(side) ?? []).map(({ trial }) => trial),
      ...rare,
      ...random
        .shuffled([...archive.witnesses.values()])
        .filter(({ sites }) => sites.has(this.witnesses.site))
        .slice(0, MOST_BASES / 3)
        .map(({ trial }) => trial),
      ...random.shuffled(latest),
      ...random.shuffled(archive.visitorsOf(this.id)),
    ]);
    for (const base of [...bases].slice(0, MOST_BASES)) {
      if (this.witnesses.isShown) return;
      const telling = this.witnesses.telling(base);
      if (telling === undefined) continue;
      this.witnesses.judge(telling.trial);
      if (!this.witnesses.isOrdered) continue;
      const ways = [
        () => this.approach(telling.trial, telling.nth),
        () => erode(this.tools, this.witnesses, telling.trial, true),
        () => erode(this.tools, this.witnesses, telling.trial, false),
      ];
      // A count gets to its threshold by having less to count.
      const isCount = this.bench.probes.readingOf(this.id).isWhole;
      for (const way of isCount ? [...ways.slice(1), ways[0]] : ways)
        if (!this.witnesses.isShown) this.bench.portion(0.3, way);
    }
  }

  /** The fewest calls that come to the site, as each run of a long sequence is dear. */
  private shortWayThere(): Trial[] {
    const { bench, id } = this;
    const [nearest] = bench.archive.nearestAt(id);
    if (!bench.source.hasState || !nearest || bench.probes.readingOf(id).isWhole) return [];
    const reaches = (trial: Trial): boolean => measure(bench, { site: id }, trial).distance < BLIND;
    const cut = cutAfter(nearest.trial, measure(bench, { site: id }, nearest.trial));
    const found: Trial[] = [];
    bench.portion(0.3, () => found.push(shortened(cut, reaches)));
    return found;
  }

  /** Moves one evaluation onto the threshold in several ways, as each may spoil something else. */
  private approach(trial: Trial, nth: number): void {
    const { bench, tools } = this;
    const goal = { site: this.id, nth };
    const groups = [...byGroup(partsOf(trial).numbers).values()].filter(({ length }) => length > 1);
    const attempt = (go: (descent: Descent) => void, repairs = false): void => {
      if (this.witnesses.isShown) return;
      const descent = new Descent(tools, goal, trial, { repairs });
      const taken = branchesBefore(bench);
      const start = descent.best;
      bench.portion(0.4, () => go(descent));
      if (descent.best !== start || start.distance === MET) this.straddle(descent, taken);
    };
    attempt((descent) => descent.run(2));
    for (const group of groups.slice(0, 2))
      for (const move of GROUP_MOVES)
        attempt((descent) => descent.move((from) => groupDial(from, group, move)));
    attempt((descent) => descent.run(2), true);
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
    this.witnesses.judge(best.trial);
    for (const dial of dials) {
      if (this.witnesses.isShown) return;
      const sides = across(dial, dial.value, best, descent.gaugeFor(dial));
      if (sides.length === 0) continue;
      for (const point of sides) this.witnesses.judge(point.trial);
      for (const point of [...sides, best])
        if (!this.witnesses.isShown) this.judgeRestored(point.trial, taken, dial);
      if (!dial.isWhole) this.witnesses.judge(dial.turn(dial.fit(NaN)));
    }
  }

  /** The move may have lost another condition, without which this one does not matter. */
  private judgeRestored(trial: Trial, taken: ReadonlySet<number>, { name }: Dial): void {
    this.bench.run(trial);
    const others = new Set([...taken].filter((key) => branchOf(key).site !== this.id));
    const lost = lostBranch(this.bench, others);
    const restored = lost && solve(this.tools, lost, trial, name);
    if (restored) this.witnesses.judge(restored);
  }
}
