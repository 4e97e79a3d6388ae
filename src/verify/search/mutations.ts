/** Changes to a trial that no distance guides: for choices, patterns and the order of calls. */
import type { ArrayShape, EntryPoint } from '../../interface/index.js';
import type { Call } from '../calls.js';
import { ArgumentMaker, Recipe } from '../inputs/arguments.js';
import type { Random } from '../inputs/random.js';
import { edgeNumber } from '../inputs/styles.js';
import { nearestOfType, type List } from '../values.js';
import type { Bench } from './bench.js';
import { byGroup, partsOf, resized, withValues } from './parts.js';
import type { NumberPart, Part, Parts } from './parts.js';
import {
  callsOfPass,
  lastCall,
  once,
  valueAt,
  withValue,
  type Stretch,
  type Trial,
} from './trial.js';

/** Undefined where the trial has nothing of the kind to change. */
type Mutation = (trial: Trial, parts: Parts) => Trial | undefined;

/** Enough to beat a run that came by chance. */
const FIRST_REPEATS = 16;
const MOST_RAMPS = 4;
const MOST_NOTABLE = 16;

/** The last calls, as one block that is made a few times. */
export function cycled(trial: Trial, count: number): Trial {
  const calls = trial.slice(-count).flatMap((stretch) => stretch.calls);
  return [...trial, { calls, times: FIRST_REPEATS }];
}

/** A call again and again, with one of its numbers rising or falling. */
export function rampsOf(call: Call, slopes: readonly number[]): Stretch[] {
  const alone = [once(call)];
  return partsOf(alone)
    .numbers.slice(0, MOST_RAMPS)
    .flatMap(({ path, type }) => {
      const value = valueAt(alone, path) as number;
      // From a whole number, whole steps are exact.
      const rounded = withValue(alone, path, Math.round(value))[0].calls;
      const gentle = Math.abs(value) / 8192;
      return [1, -1, gentle, -gentle, ...slopes].map((by) => ({
        calls: Number.isInteger(by) ? rounded : [call],
        times: FIRST_REPEATS,
        drifts: [{ path: path.slice(2), type, by }],
      }));
    });
}

/** Calls that go on from the last two as those differ: in all their numbers, or in one, as a clock does. */
export function trendsOf(trial: Trial): Stretch[] {
  const [before, last] = trial
    .slice(-2)
    .flatMap((stretch) =>
      [stretch.times - 2, stretch.times - 1]
        .filter((pass) => pass >= 0)
        .flatMap((pass) => callsOfPass(stretch, pass)),
    )
    .slice(-2)
    .map((call) => [once(call)]);
  if (!last) return [];
  const earlier = new Set(partsOf(before).numbers.map(({ path, group }) => group + path.join()));
  const drifts = partsOf(last)
    .numbers.filter(({ path, group }) => earlier.has(group + path.join()))
    .slice(0, MOST_RAMPS)
    .map(({ path, type }) => ({
      path: path.slice(2),
      type,
      by: (valueAt(last, path) as number) - (valueAt(before, path) as number),
    }));
  return [drifts, ...(drifts.length > 1 ? drifts.map((drift) => [drift]) : [])].map((chosen) => ({
    calls: callsOfPass({ ...last[0], drifts: chosen }, 1),
    times: FIRST_REPEATS,
    drifts: chosen,
  }));
}

export class Mutator {
  /** The calls in which a branch was first taken: commands, queries and the like. */
  readonly notable = new Set<Call>();
  readonly literals: readonly number[];
  private readonly mutations: readonly Mutation[];

  /** `usual` has calls that the source accepts. */
  constructor(
    private readonly bench: Bench,
    private readonly random: Random,
    private readonly usual: ReadonlyMap<EntryPoint, readonly Call[]>,
  ) {
    this.literals = [...new Set([0, 1, ...bench.source.sites.literals])];
    const ofValues: Mutation[] = [
      (trial, { numbers }) => this.changeNumber(trial, numbers),
      (trial, { numbers }) => this.changeNumber(trial, numbers),
      (trial, { numbers }) => this.pattern(trial, numbers),
      (trial, { choices }) => this.remake(trial, choices),
      (trial, { args, arrays }) => this.remake(trial, [...args, ...arrays]),
      (trial, { arrays }) => this.resize(trial, arrays),
      (trial, { args }) => this.borrow(trial, args),
    ];
    const ofCalls: Mutation[] = [
      (trial) => [...trial, this.anyCall()],
      (trial) => [...trial, ...this.donor().slice(-random.whole(1, 4))],
      (trial) => trial.toSpliced(random.whole(0, trial.length), 0, this.anyCall()),
      (trial) => (trial.length > 1 ? trial.toSpliced(this.lateStretch(trial), 1) : undefined),
      (trial) => withValue(trial, [this.lateStretch(trial), 'times'], this.count()),
      (trial) => cycled(trial, random.whole(1, 4)),
    ];
    this.mutations = bench.source.hasState ? [...ofValues, ...ofCalls] : ofValues;
  }

  /** One change, or a few. */
  mutate(trial: Trial): Trial {
    const { random } = this;
    let changed = trial;
    for (let left = random.pick([1, 1, 2, 4]), tries = 0; left > 0 && tries < 12; tries++) {
      const stretch = this.lateStretch(changed);
      const parts = partsOf(changed, random.chance(0.1) ? 0 : stretch, stretch + 1);
      this.bench.charge(8 * parts.numbers.length);
      const next = random.pick(this.mutations)(changed, parts);
      if (next) [changed, left] = [next, left - 1];
    }
    return changed;
  }

  /** A usual call of each entry point that can see the state. */
  followUps(): Stretch[] {
    return [...this.usual]
      .filter(([entry]) => entry.usesState)
      .map(([, calls]) => once(this.random.pick(calls)));
  }

  notableCalls(): Stretch[] {
    return this.random
      .shuffled([...this.notable])
      .slice(0, MOST_NOTABLE)
      .map(once);
  }

  private donor(): Trial {
    return this.random.pick(this.bench.archive.corpus);
  }

  private anyCall(): Stretch {
    const { random } = this;
    const calls = random.chance(0.4) ? this.followUps() : this.notableCalls();
    return calls.length > 0 ? random.pick(calls) : once(lastCall(this.donor()));
  }

  private lateStretch({ length }: Trial): number {
    return this.random.whole(this.random.chance(0.7) ? Math.max(0, length - 2) : 0, length - 1);
  }

  private count(): number {
    const { random } = this;
    const wanted = random.chance(0.3) ? random.pick(this.literals) + random.whole(-1, 1) : 0;
    return wanted >= 1 && wanted <= 300 ? Math.round(wanted) : random.whole(1, 12);
  }

  private numberLike(value: number): number {
    const { random } = this;
    return random.pick([
      () => random.pick(this.literals),
      () => random.pick(this.literals) * random.pick([1, -1]) + random.pick([0, 1, -1, 0.5]),
      () => edgeNumber(random),
      () => value * random.pick([-1, 0.5, 2, 0.1, 10, 1000, 0.001]),
      () => value + random.whole(-3, 3),
      () => Math.round(value),
      () => random.whole(0, 2 ** random.whole(1, 32) - 1),
    ])();
  }

  private changeNumber(trial: Trial, numbers: readonly NumberPart[]): Trial | undefined {
    if (numbers.length === 0) return undefined;
    const { random } = this;
    // A lone scalar matters as much as a whole array.
    const { path, type } = random.pick(random.pick([...byGroup(numbers).values()]));
    const value = random.chance(0.15)
      ? (valueAt(trial, random.pick(numbers).path) as number)
      : this.numberLike(valueAt(trial, path) as number);
    return withValue(trial, path, nearestOfType(type, value));
  }

  /** A run of equal, rising, falling or alternating values. */
  private pattern(trial: Trial, numbers: readonly NumberPart[]): Trial | undefined {
    const { random } = this;
    const groups = [...byGroup(numbers).values()].filter(({ length }) => length > 1);
    if (groups.length === 0) return undefined;
    const group = random.pick(groups);
    const [from, to] = [0, 1].map(() => random.whole(0, group.length - 1)).sort((a, b) => a - b);
    const parts = random.chance(0.3) ? group : group.slice(from, to + 1);
    const [first, second] = [0, 1].map(() => valueAt(trial, random.pick(group).path) as number);
    const level = random.chance(0.3) ? this.numberLike(first) : first;
    const slope = random.pick([1, -1]) * random.pick([1, Math.abs(level) / 256]);
    const valueOf = random.pick([
      () => level,
      () => level,
      (i: number) => level + i * slope,
      (i: number) => (i % 2 === 0 ? level : second),
    ]);
    return withValues(
      trial,
      parts,
      parts.map(({ type }, i) => nearestOfType(type, valueOf(i))),
    );
  }

  private remake(trial: Trial, parts: readonly Part[]): Trial | undefined {
    if (parts.length === 0) return undefined;
    const { random } = this;
    const { path, shape, name } = random.pick(parts);
    const maker = new ArgumentMaker(random, new Recipe(random, random.whole(0, 20)), 0);
    return withValue(trial, path, maker.argument(shape, name, 0));
  }

  private resize(trial: Trial, arrays: readonly Part<ArrayShape>[]): Trial | undefined {
    if (arrays.length === 0) return undefined;
    const { random } = this;
    const lengthOf = ({ path }: Part): number => (valueAt(trial, path) as List).length;
    const chosen = random.pick(arrays);
    const length = random.chance(0.5) ? this.count() : lengthOf(chosen) + random.pick([-1, 1]);
    const alike = arrays.filter(
      (other) => other.path.length === chosen.path.length && lengthOf(other) === lengthOf(chosen),
    );
    return (random.chance(0.7) ? alike : [chosen]).reduce(
      (changed, array) => resized(changed, array, length),
      trial,
    );
  }

  /** An argument from another trial, which may meet a condition that this one does not. */
  private borrow(trial: Trial, args: readonly Part[]): Trial | undefined {
    if (args.length === 0) return undefined;
    const { path, group } = this.random.pick(args);
    const donor = this.donor();
    const same = partsOf(donor, donor.length - 1).args.find((arg) => arg.group === group);
    return same && withValue(trial, path, valueAt(donor, same.path));
  }
}
