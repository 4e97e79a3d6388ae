import { scaleLinear } from 'd3-scale';

export type Range = readonly [low: number, high: number];

export interface Axis {
  readonly label: string;
  readonly range: Range;
  /** Whether only whole numbers get a tick. */
  readonly isWhole?: boolean;
}

export interface Tick {
  readonly value: number;
  readonly text: string;
}

/** A range that is wide enough to draw, even round a single value. */
export function widened([low, high]: Range): Range {
  if (high - low > 1e-13 * Math.abs(high)) return [low, high];
  const margin = Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

export function padded(range: Range, share: number): Range {
  const [low, high] = widened(range);
  const margin = share * high - share * low;
  return [low - margin, high + margin];
}

export function union(ranges: readonly Range[]): Range {
  return ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
}

/** About `count` round values. */
export function ticksOf({ range, isWhole }: Axis, count: number): Tick[] {
  const scale = scaleLinear().domain(range);
  const size = Math.max(Math.abs(range[0]), Math.abs(range[1]));
  const hasManyZeros = size < 1e-4 || size >= 1e15 || range[1] - range[0] >= 1e7;
  const format = scale.tickFormat(count, hasManyZeros ? '~e' : ',~f');
  return scale
    .ticks(count)
    .filter((value) => !isWhole || Number.isInteger(value))
    .map((value) => ({ value, text: value === 0 ? '0' : format(value) }));
}
