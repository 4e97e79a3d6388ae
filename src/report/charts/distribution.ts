/** Densities over a histogram, and cdfs over the sample's own. */
import { cdfBefore, countBelow, type Empirical } from '../../data/empirical.js';
import type { Axis, Range } from './axis.js';
import { barsOf, countOutside } from './bins.js';
import { type Curve, curveMark, peakOf, trace } from './curves.js';
import type { Chart } from './frame.js';
import { BAR_PEN, DATA_PEN, type Mark, type Point } from './marks.js';

export interface Histogram {
  readonly sample: Empirical;
  readonly edges: readonly number[];
}

/** Points nearer than this share of an axis are drawn as one, so that size does not grow with data. */
const RESOLUTION = 1 / 400;

function valueAxis(curves: readonly Curve[], range: Range): Axis {
  return { label: 'x', range, isWhole: curves.every(({ isDiscrete }) => isDiscrete) };
}

function namesOf(curves: readonly Curve[]): string {
  return curves.map(({ name }) => name).join(', ');
}

function dataName(sample: Empirical, range: Range): string {
  const outside = countOutside(sample, range);
  const name = sample.failures < sample.count ? 'Kaplan–Meier' : 'Data';
  return outside === 0 ? name : `${name} (${outside.toLocaleString('en-US')} off the axis)`;
}

export function densityChart(curves: readonly Curve[], range: Range, data?: Histogram): Chart {
  const traces = curves.map((curve) => trace(curve, 'pdf', range));
  const marks = curves.map((curve, i) => curveMark(curve, i, 'pdf', traces[i]));
  let peak = Math.max(...curves.map((curve, i) => peakOf(curve, traces[i])));
  if (data) {
    const { sample, edges } = data;
    const bars = barsOf(sample, edges);
    const tallest = Math.max(...bars.map(({ height }) => height));
    if (tallest > 0) peak = Math.max(tallest, Math.min(peak, 2 * tallest));
    const name = dataName(sample, [edges[0], edges[edges.length - 1]]);
    marks.unshift({ kind: 'bars', name, bars, ...BAR_PEN });
  }
  const x = valueAxis(curves, range);
  return {
    description: `${data ? 'Histogram with the density' : 'Density'} of ${namesOf(curves)}`,
    x,
    y: { label: x.isWhole ? 'Probability' : 'Density', range: [0, 1.06 * peak || 1] },
    marks,
  };
}

/** The indices in the range whose points stand apart from the one before. */
function visible(sample: Empirical, [low, high]: Range, counts: Float64Array): number[] {
  const { values, cdf } = sample;
  const kept: number[] = [];
  for (let i = countBelow(values, low); values[i] <= high; i++) {
    const last = kept.at(-1);
    const isApart =
      last === undefined ||
      values[i] - values[last] > RESOLUTION * (high - low) ||
      cdf[i] - cdf[last] > RESOLUTION;
    if (counts[i] > 0 && isApart) kept.push(i);
  }
  return kept;
}

function empiricalMarks(sample: Empirical, range: Range, isUpper: boolean): Mark[] {
  const { values, cdf, observed, censored, failures, count } = sample;
  const point = (x: number, p: number): Point => [x, isUpper ? 1 - p : p];
  const at = (i: number): Point => point(values[i], cdf[i]);
  const last = values.length - 1;
  // Past a censored last value, the estimate says nothing.
  const end = censored[last] > 0 ? Math.min(range[1], values[last]) : range[1];
  const points = [
    point(range[0], cdfBefore(sample, countBelow(values, range[0]))),
    ...visible(sample, range, observed).map(at),
    point(end, end >= values[last] ? cdf[last] : cdfBefore(sample, countBelow(values, end))),
  ];
  const steps: Mark = { kind: 'steps', name: dataName(sample, range), points, ...DATA_PEN };
  if (failures === count) return [steps];
  const ticks = visible(sample, range, censored).map(at);
  return [steps, { kind: 'ticks', name: 'Censored', points: ticks, ...DATA_PEN, width: 1 }];
}

export function cumulativeChart(
  curves: readonly Curve[],
  type: 'cdf' | 'survival',
  range: Range,
  sample?: Empirical,
): Chart {
  const label = type === 'cdf' ? 'Cumulative probability' : 'Survival probability';
  return {
    description: `${label} of ${namesOf(curves)}`,
    x: valueAxis(curves, range),
    y: { label, range: [0, 1] },
    marks: [
      ...(sample ? empiricalMarks(sample, range, type === 'survival') : []),
      ...curves.map((curve, i) => curveMark(curve, i, type, trace(curve, type, range))),
    ],
  };
}
