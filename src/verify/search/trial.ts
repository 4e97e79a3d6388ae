/** The inputs that the search tries: sequences of calls, in a form that is easy to change. Nothing here changes one in place. */
import { isDeepStrictEqual } from 'node:util';
import type { EntryPoint, NumericType } from '../../interface/index.js';
import { OutputOf, outputsTaken, type Call } from '../calls.js';
import { isRecord, nearestOfType } from '../values.js';

/** The most calls in one trial. */
export const MOST_CALLS = 20_000;

export type Path = readonly (string | number)[];

/** A number in the calls that grows with each repeat, as a clock or a ramp does. */
export interface Drift {
  /** From the stretch's calls. */
  readonly path: Path;
  readonly type: NumericType;
  readonly by: number;
}

/** Calls that are made `times` times over. An `output(f)` argument is itself a call of f. */
export interface Stretch {
  readonly calls: readonly Call[];
  readonly times: number;
  readonly drifts?: readonly Drift[];
}

export type Trial = readonly Stretch[];

export function once(call: Call): Stretch {
  return { calls: [call], times: 1 };
}

export function callCount(trial: Trial): number {
  return trial.reduce((total, { calls, times }) => total + calls.length * times, 0);
}

export function lastCall(trial: Trial): Call {
  const last = trial[trial.length - 1];
  return callsOfPass(last, last.times - 1).at(-1) as Call;
}

/** Where a call stands in a trial. */
export interface Moment {
  readonly stretch: number;
  readonly pass: number;
}

export function cutAfter(trial: Trial, { stretch, pass }: Moment): Trial {
  const isWhole = stretch === trial.length - 1 && pass === trial[stretch].times - 1;
  return isWhole ? trial : [...trial.slice(0, stretch), { ...trial[stretch], times: pass + 1 }];
}

export function takesOutput({ parameters }: EntryPoint, index: number): boolean {
  return parameters[index].outputOf !== undefined;
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown>)[key], root);
}

export function withValue<T>(root: T, path: Path, value: unknown, depth = 0): T {
  if (depth === path.length) return value as T;
  const copy = (isRecord(root) ? { ...root } : (root as unknown[]).slice()) as Record<
    string,
    unknown
  >;
  const key = path[depth];
  copy[key] = withValue(copy[key], path, value, depth + 1);
  if (copy[key] === undefined && isRecord(root)) delete copy[key];
  return copy as T;
}

export function callsOfPass({ calls, drifts }: Stretch, pass: number): readonly Call[] {
  if (!drifts || pass === 0) return calls;
  return drifts.reduce((drifted, { path, type, by }) => {
    const value = (valueAt(calls, path) as number) + pass * by;
    return withValue(drifted, path, nearestOfType(type, value));
  }, calls);
}

/** Each call in turn, as the two sides are given them. */
export function callsOf(trial: Trial): Call[] {
  const flat: Call[] = [];
  const add = ({ entry, args }: Call): number => {
    const given = args.map((arg, i) =>
      takesOutput(entry, i) ? new OutputOf(add(arg as Call)) : arg,
    );
    return flat.push({ entry, args: given }) - 1;
  };
  for (const stretch of trial)
    for (let pass = 0; pass < stretch.times; pass++) callsOfPass(stretch, pass).forEach(add);
  return flat;
}

/** The inverse of `callsOf`. Without state, each call is a trial of its own. */
export function trialsOf(calls: readonly Call[], hasState: boolean): Trial[] {
  const nested = ({ entry, args }: Call): Call => ({
    entry,
    args: args.map((arg) => (arg instanceof OutputOf ? nested(calls[arg.call]) : arg)),
  });
  const taken = new Set(calls.flatMap(outputsTaken));
  const stretches = calls.filter((_, i) => !taken.has(i)).map((call) => once(nested(call)));
  return hasState && calls.length > 0 ? [stretches] : stretches.map((stretch) => [stretch]);
}

function areSame(a: readonly Call[], b: readonly Call[]): boolean {
  const isSame = ({ entry, args }: Call, i: number): boolean =>
    entry === b[i].entry && isDeepStrictEqual(args, b[i].args);
  return a === b || (a.length === b.length && a.every(isSame));
}

/** Whether `long` makes all the calls of `short` first. */
export function startsWith(long: Trial, short: Trial): boolean {
  return short.every(({ calls, times, drifts }, i) => {
    const other = long[i];
    if (!other || other.times < times || !areSame(other.calls, calls)) return false;
    if (!isDeepStrictEqual(other.drifts, drifts)) return false;
    return other.times === times || i === short.length - 1;
  });
}
