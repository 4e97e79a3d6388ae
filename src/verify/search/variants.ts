/** The input that first reaches a branch is often at its very edge, where little is computed. These are further in. */
import { branchOf } from '../coverage/sites.js';
import type { Passing, Run } from './archive.js';
import type { Bench } from './bench.js';
import type { Tools } from './descent.js';
import { BITS, numberDial, withBitFlipped } from './dials.js';
import { MET, measure } from './goals.js';
import { partsOf } from './parts.js';
import { callCount, cutAfter, once, type Trial } from './trial.js';

const VARIANTS = 3;
/** A trial of more steps gets only one. */
const COSTLY = 30_000;
const MOST_MOVED = 8;
/** Each number moves by the largest of these shares of itself that keeps the branch. */
const SHARES = [1, 1e-2, 1e-4, 1e-7].flatMap((share) => [share, -share]);

/** Other trials that take a branch which the archive has, each ending in the calls `after`. */
export function* variantsOf(
  { bench, random }: Tools,
  branch: number,
  after: Trial,
): Generator<Run & Passing> {
  const goal = branchOf(branch);
  const takes = (trial: Trial): (Run & Passing) | undefined => {
    const run = bench.run(trial);
    const isTaken =
      run && !run.strayed && bench.probes.readingOf(goal.site).count(goal.outcome) > 0;
    return isTaken ? { ...run, sites: bench.sitesSeen } : undefined;
  };
  // The branch may have been met in passing, early in a long sequence.
  const point = measure(bench, goal, (bench.archive.first.get(branch) as Run).trial);
  if (point.distance !== MET) return;
  const cut = cutAfter(point.trial, point);
  const { numbers } = partsOf(cut, Math.max(0, cut.length - 2));
  const start = takes(cut) && takes([...cut, ...after]);
  if (!start) return;
  for (let count = 0; count < (start.steps < COSTLY ? VARIANTS : 1); count++) {
    let run = start;
    for (const part of random.shuffled(numbers).slice(0, MOST_MOVED)) {
      const { value, fit, turn } = numberDial(run.trial, part);
      const before = run;
      for (const share of SHARES) {
        const moved = fit(value + share * random.unit() * (Math.abs(value) + 2));
        if (run === before && moved !== value) run = takes(turn(moved)) ?? run;
      }
    }
    yield run;
  }
}

/** An equality under a mask hangs on some bits and not on others. Each of these has one bit of an input flipped. */
export function* neighboursInBits(bench: Bench, site: number, trial: Trial): Generator<Run> {
  const goal = { site };
  const { stretch, distance } = measure(bench, goal, trial);
  if (distance !== MET) return;
  for (const part of partsOf(trial, stretch, stretch + 1).numbers.slice(0, MOST_MOVED)) {
    const flipped = BITS.map((bit) => withBitFlipped(numberDial(trial, part), bit)).filter(
      (one) => one !== undefined,
    );
    const lost = flipped.filter((one) => measure(bench, goal, one).distance !== MET);
    if (lost.length === 0 || lost.length === flipped.length) continue;
    // Calls that lead up to the site are made once, if the last one can be made again and again.
    const together = [
      ...trial.slice(0, stretch),
      ...flipped.map((one) => once(one[stretch].calls[0])),
    ];
    for (const one of callCount(trial) > MOST_MOVED ? [together] : flipped) {
      const run = bench.run(one);
      if (run) yield run;
    }
  }
}
