/** Finds a threshold by bisection between a trial that has an outcome and one that has not. It needs no gap to follow. */
import type { Tools } from './descent.js';
import { numberDial, timesDial } from './dials.js';
import { boundary } from './line.js';
import { byGroup, partsOf, withValues, type NumberPart } from './parts.js';
import { shortened } from './reach.js';
import { valueAt, type Trial } from './trial.js';
import type { Witnesses } from './witnesses.js';

/** Takes away from a trial until it only just has an outcome, so that nothing else hides the threshold. */
export function erode(
  { bench, random }: Tools,
  witnesses: Witnesses,
  base: Trial,
  outcome: boolean,
): void {
  const has = (trial: Trial): boolean =>
    bench.run(trial) !== undefined && bench.probes.readingOf(witnesses.site.id).count(outcome) > 0;
  if (!has(base)) return;
  if (bench.source.hasState) erodeCalls(witnesses, base, has);
  const others = random.shuffled(bench.archive.visitorsOf(witnesses.site.id, [!outcome]));
  const donor = others.slice(0, 6).find((trial) => !has(trial));
  if (donor === undefined || witnesses.isShown) return;
  const given = byGroup(partsOf(donor).numbers);
  const valueFor = ({ group }: NumberPart, i: number): unknown => {
    const parts = given.get(group) as NumberPart[];
    return valueAt(donor, parts[i % parts.length].path);
  };
  const numbers = partsOf(base).numbers.filter(({ group }) => given.has(group));
  for (const group of [...byGroup(numbers).values(), numbers]) {
    const parts = random.chance(0.5) ? group : group.toReversed();
    const replaced = (count: number): Trial =>
      withValues(base, parts.slice(0, count), parts.map(valueFor));
    if (witnesses.isShown || has(replaced(parts.length))) continue;
    const [kept] = boundary(Math.floor, 0, parts.length, (count) => has(replaced(count)));
    const { value, fit, turn } = numberDial(replaced(kept), parts[kept]);
    const far = valueFor(parts[kept], kept) as number;
    for (const side of boundary(fit, value, far, (x) => has(turn(x)))) witnesses.judge(turn(side));
  }
}

/** The fewest repeats that have the outcome, and one fewer; each with the calls that came after. */
function erodeCalls(witnesses: Witnesses, base: Trial, has: (trial: Trial) => boolean): void {
  const repeated = [...base.keys()].filter((stretch) => base[stretch].times > 1);
  for (const stretch of repeated) {
    const { value, turn } = timesDial(base, stretch);
    for (const times of boundary(Math.round, value, 0, (count) => has(turn(count))))
      if (times > 0) witnesses.judge(turn(times));
  }
  if (witnesses.isShown) return;
  const least = shortened(base, has);
  witnesses.judge(least);
  for (let stretch = Math.max(0, least.length - 4); stretch < least.length; stretch++) {
    const { value, turn } = timesDial(least, stretch);
    if (value > 1 || least.length > 1)
      witnesses.judge(value > 1 ? turn(value - 1) : least.toSpliced(stretch, 1));
  }
}
