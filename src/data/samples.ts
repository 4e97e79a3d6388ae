/** The groups that are fitted, each with its own empirical distribution. */
import { isCensoredAt, weightAt } from '../engine/fitting/sample.js';
import { StatcoderError } from '../engine/index.js';
import type { Group } from './dataset.js';
import { type Empirical, empiricalOf } from './empirical.js';
import { abridged, counted, quote } from './wording.js';

export interface Sample extends Group {
  readonly empirical: Empirical;
}

/** One more than the parameters of any family, so that no group decides a ranking by its size. */
const FEWEST_VALUES_TO_RANK = 5;

/** Runs `work`, and adds the name of the group to what the engine says if it fails. */
export function inGroup<T>({ name }: Group, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (name === '' || !(error instanceof StatcoderError)) throw error;
    throw new StatcoderError(error.code, `in group ${quote(name)}: ${error.message}`);
  }
}

function countFailures({ columns }: Group): number {
  let count = 0;
  for (let row = 0; row < columns.values.length; row++) {
    if (!isCensoredAt(columns, row)) count += weightAt(columns, row);
  }
  return count;
}

/** Sets aside the groups with nothing to fit, or too little to rank, unless none would be left. */
export function samplesOf(groups: readonly Group[], isRanked: boolean, notes: string[]): Sample[] {
  const fewest = isRanked ? FEWEST_VALUES_TO_RANK : 1;
  const small = new Set(groups.filter((group) => countFailures(group) < fewest));
  if (small.size === groups.length) small.clear();
  if (small.size > 0) {
    const names = abridged(
      [...small].map(({ name }) => quote(name)),
      10,
    );
    const reason = isRanked
      ? `fewer than ${fewest} uncensored values, too few to rank families on`
      : 'no uncensored value';
    notes.push(`Left out ${counted(small.size, 'group')} with ${reason}: ${names}.`);
  }
  return groups
    .filter((group) => !small.has(group))
    .map((group) => ({ ...group, empirical: inGroup(group, () => empiricalOf(group.columns)) }));
}
