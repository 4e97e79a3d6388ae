/** The ways in which one number can stand for a change to a trial. */
import { exp, log } from '../../engine/math/elementary.js';
import { NUMERIC_TYPES, type ArrayShape } from '../../interface/index.js';
import { nearestOfType, type List } from '../values.js';
import { nearestLength, resized, withValues, type NumberPart, type Part } from './parts.js';
import { MOST_CALLS, callCount, valueAt, withValue, type Trial } from './trial.js';

export interface Dial {
  /** Tells it from the other dials of the trial. */
  readonly name: string;
  readonly value: number;
  readonly isWhole: boolean;
  /** The nearest value that it can have. */
  fit(value: number): number;
  turn(value: number): Trial;
}

export function numberDial(trial: Trial, { path, type }: NumberPart): Dial {
  return {
    name: path.join(),
    value: valueAt(trial, path) as number,
    isWhole: NUMERIC_TYPES[type].integers !== undefined,
    fit: (value) => nearestOfType(type, value),
    turn: (value) => withValue(trial, path, value),
  };
}

export const BITS = Array.from({ length: 32 }, (_, bit) => bit);

/** Undefined where the number's type has no such bit. */
export function withBitFlipped({ value, fit, turn }: Dial, bit: number): Trial | undefined {
  const flipped = value ^ (1 << bit);
  const fitting = [flipped >>> 0, flipped].find((word) => fit(word) === word);
  return fitting === undefined ? undefined : turn(fitting);
}

/** Of one array, or of several that keep the same length. */
export function lengthDial(trial: Trial, arrays: readonly Part<ArrayShape>[]): Dial {
  return {
    name: `length ${arrays.map(({ path }) => path).join(' ')}`,
    value: (valueAt(trial, arrays[0].path) as List).length,
    isWhole: true,
    fit: (value) => nearestLength(arrays[0].shape, value),
    turn: (value) => arrays.reduce((changed, array) => resized(changed, array, value), trial),
  };
}

/** `mostCalls` is for the whole trial. */
export function timesDial(trial: Trial, stretch: number, mostCalls = MOST_CALLS): Dial {
  const { calls, times } = trial[stretch];
  const spare = Math.max(0, Math.min(mostCalls, MOST_CALLS) - callCount(trial));
  const most = times + Math.floor(spare / calls.length);
  return {
    name: `times ${stretch}`,
    value: times,
    isWhole: true,
    fit: (value) => Math.max(1, Math.min(most, Math.round(value) || 0)),
    turn: (value) => withValue(trial, [stretch, 'times'], value),
  };
}

/** Between them, these move the location, scale and shape of a sample. */
export const GROUP_MOVES = ['shift', 'scale', 'spread', 'power'] as const;

export function groupDial(
  trial: Trial,
  parts: readonly NumberPart[],
  move: (typeof GROUP_MOVES)[number],
): Dial {
  const values = parts.map(({ path }) => valueAt(trial, path) as number);
  // A power spreads the logarithms, so that positive data stay positive.
  const inLogs = move === 'power' && values.every((value) => value > 0);
  const levels = inLogs ? values.map((value) => log(value)) : values;
  const centre = levels.reduce((total, level) => total + level, 0) / levels.length;
  const moved = (level: number, by: number): number => {
    if (move === 'shift') return level + by;
    if (move === 'scale') return level * by;
    const spread = centre + by * (level - centre);
    return inLogs ? exp(spread) : spread;
  };
  return {
    name: `${move} ${parts[0].group}`,
    value: move === 'shift' ? 0 : 1,
    isWhole: false,
    fit: (value) => value,
    turn: (by) =>
      withValues(
        trial,
        parts,
        levels.map((level, i) => nearestOfType(parts[i].type, moved(level, by))),
      ),
  };
}
