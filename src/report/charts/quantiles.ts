/** Q-Q plots. */
import { range as steps } from 'd3-array';
import { cdfBefore, type Empirical, quantile } from '../../data/empirical.js';
import { padded, type Range } from './axis.js';
import type { Chart } from './frame.js';
import { GUIDE_PEN, penAt, type Point } from './marks.js';

export interface Reference {
  readonly name: string;
  icdf(p: number): number;
}

const MOST_POINTS = 300;
/** A thinned plot still shows this many values at each end, where fits go wrong. */
const POINTS_AT_EACH_END = 30;

function shownRanks(count: number): number[] {
  if (count <= MOST_POINTS) return steps(count);
  const inner = MOST_POINTS - 2 * POINTS_AT_EACH_END;
  const span = count - 2 * POINTS_AT_EACH_END - 1;
  // Closer together towards the ends, where values lie further apart.
  const middle = steps(inner).map((i) => (1 - Math.cos((Math.PI * i) / (inner - 1))) / 2);
  return [
    ...steps(POINTS_AT_EACH_END),
    ...new Set(middle.map((share) => POINTS_AT_EACH_END + Math.round(share * span))),
    ...steps(count - POINTS_AT_EACH_END, count),
  ];
}

/** Each uncensored value stands at the middle of its step in the cdf: (i − ½) / n if all are. */
function quantilePoints(sample: Empirical, reference: Reference): Point[] {
  const { values, observed, cdf, failures } = sample;
  let [index, passed] = [0, 0];
  return shownRanks(failures).map((rank) => {
    while (passed + observed[index] <= rank) passed += observed[index++];
    const before = cdfBefore(sample, index);
    const p = before + ((cdf[index] - before) * (rank - passed + 0.5)) / observed[index];
    return [reference.icdf(p), values[index]];
  });
}

function spanOf(values: readonly number[]): Range {
  return padded([Math.min(...values), Math.max(...values)], 0.04);
}

export function sampleReference(sample: Empirical, name: string): Reference {
  return { name, icdf: (p) => quantile(sample, p) };
}

/** The points follow the line y = x where the sample follows the reference. */
export function quantileChart(sample: Empirical, reference: Reference): Chart {
  const points = quantilePoints(sample, reference).filter(([x]) => Number.isFinite(x));
  const range = spanOf(points.flat());
  return {
    description: `Q-Q plot against ${reference.name}`,
    x: { label: `${reference.name} quantiles`, range },
    y: { label: 'Sample quantiles', range },
    marks: [
      { kind: 'line', name: 'Exact fit', points: range.map((x) => [x, x]), ...GUIDE_PEN },
      {
        kind: 'dots',
        name: sample.failures < sample.count ? 'Uncensored' : 'Data',
        points,
        ...penAt(0),
      },
    ],
  };
}
