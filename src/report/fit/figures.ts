/** The pictures of the fit report. */
import type { Analysis, Model } from '../../data/index.js';
import { union } from '../charts/axis.js';
import { binEdges, histogramRange } from '../charts/bins.js';
import { cumulativeChart, densityChart } from '../charts/distribution.js';
import { type Chart, drawChart, type FrameOptions } from '../charts/frame.js';
import { quantileChart } from '../charts/quantiles.js';

export interface Figures {
  readonly density: string;
  readonly cdf: string;
  readonly quantiles: string;
}

export const MOST_CURVES = 3;
export const MOST_GROUPS_DRAWN = 12;

/** Sizes near those at which the page shows them, so that their text is of one size. */
const SIZES = {
  wide: { width: 1100, height: 380 },
  half: { width: 540, height: 370 },
  third: { width: 350, height: 290 },
};

export function columnsFor(groups: number): number {
  return groups === 1 ? 1 : groups === 2 || groups === 4 ? 2 : 3;
}

/** Unless that would flatten one of them. */
function onOneScale(charts: readonly Chart[]): readonly Chart[] {
  const range = union(charts.map(({ y }) => y.range));
  if (charts.some(({ y }) => 3 * y.range[1] < range[1])) return charts;
  return charts.map((chart) => ({ ...chart, y: { ...chart.y, range } }));
}

/** For each group, the best families of a ranking against its data. Groups share an x axis. */
export function figuresOf({ dataset, samples }: Analysis, ranking: readonly Model[]): Figures[] {
  const drawn = samples.slice(0, MOST_GROUPS_DRAWN).map(({ empirical }) => empirical);
  const edges = drawn.map((sample) => binEdges(sample));
  const range = union(edges.map(histogramRange));
  const curves = drawn.map((_, i) =>
    ranking.slice(0, MOST_CURVES).map(({ family, fits }) => ({ ...family, pd: fits[i].outline })),
  );
  const densities = onOneScale(
    drawn.map((sample, i) => densityChart(curves[i], range, { sample, edges: edges[i] })),
  );
  const columns = columnsFor(drawn.length);
  const size = columns === 3 ? SIZES.third : SIZES.half;
  const across: FrameOptions = { ...size, xLabel: dataset.column };
  return drawn.map((sample, i) => {
    const [{ name, pd }] = curves[i];
    const quantiles = quantileChart(sample, { name, icdf: (p) => pd.icdf(p) });
    return {
      density: drawChart(densities[i], { ...across, ...(columns === 1 && SIZES.wide) }),
      cdf: drawChart(cumulativeChart(curves[i], 'cdf', range, sample), across),
      quantiles: drawChart(quantiles, { ...size, yLabel: dataset.column }),
    };
  });
}
