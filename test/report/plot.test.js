import { describe, expect, it } from 'vitest';
import { empiricalOf } from '../../dist/src/data/empirical.js';
import { fitdist, makedist, rng } from '../../dist/src/engine/index.js';
import { barsOf, binEdges } from '../../dist/src/report/charts/bins.js';
import { quantileChart } from '../../dist/src/report/charts/quantiles.js';
import { histfit, plot, qqplot } from '../../dist/src/report/plot.js';

const DATA = [1.2, 2.3, 2.9, 3.1, 3.8, 4.4, 5.6, 7.9];
const count = (svg, tag) => svg.split(`<${tag} `).length - 1;

describe('bars', () => {
  it('are densities, and the last holds its upper end', () => {
    const bars = barsOf(empiricalOf({ values: [0, 1, 2, 4] }), [0, 2, 4]);
    expect(bars.map(({ height }) => height)).toEqual([0.25, 0.25]);
  });

  it('pass the share of a censored value to later failures', () => {
    const sample = empiricalOf({ values: [0.5, 1.5, 2.5], censoring: [0, 1, 0] });
    const heights = barsOf(sample, [0, 1, 2, 3]).map(({ height }) => height);
    [1 / 3, 0, 2 / 3].forEach((height, i) => expect(heights[i]).toBeCloseTo(height, 14));
  });

  it('stand on whole numbers', () => {
    expect(binEdges(empiricalOf({ values: [1, 2, 2, 3] }))).toEqual([0.5, 1.5, 2.5, 3.5]);
  });
});

describe('a Q-Q plot', () => {
  it('puts the i-th of n values at (i − ½) / n, ties included', () => {
    const sample = empiricalOf({ values: [7, 5, 9], frequency: [2, 1, 1] });
    const { points } = quantileChart(sample, { name: '', icdf: (p) => 8 * p }).marks[1];
    expect(points.map(([x, y]) => [Number(x.toFixed(12)), y])).toEqual([
      [1, 5],
      [3, 7],
      [5, 7],
      [7, 9],
    ]);
  });
});

describe('statcoder/plot', () => {
  it.each(makedist())('draws %s', (name) => {
    for (const type of ['pdf', 'cdf']) {
      const svg = plot(makedist(name), { type });
      expect(svg).toMatch(/^<svg xmlns[^]*class="(line|steps|beads)" d="M[^"]+L/);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    }
  });

  it('takes a family, an object or its JSON, and the bars in either place', () => {
    const pd = fitdist(DATA, 'Normal');
    expect(histfit(DATA)).toBe(histfit(DATA, pd));
    expect(histfit(DATA, 3, 'Normal')).toBe(histfit(DATA, pd.toJSON(), { bins: 3 }));
    expect(count(histfit(DATA, { bins: 3 }), 'rect')).toBe(3 + 2);
    expect(qqplot(DATA)).toBe(qqplot(DATA, pd));
    expect(count(qqplot(DATA, [1, 2, 3]), 'circle')).toBe(DATA.length + 1);
  });

  it('stays small for a large sample, and says what is off the axis', () => {
    rng(3);
    const values = [...makedist('Normal').random(20_000, 1).data, 1e6];
    const pd = makedist('Normal');
    const pictures = [
      histfit(values, pd),
      qqplot(values, pd),
      plot(pd, { type: 'cdf', data: values }),
    ];
    for (const svg of pictures) expect(svg.length).toBeLessThan(30_000);
    expect(pictures[0]).toContain('(1 off the axis)');
  });

  it.each([
    [() => plot('Normal'), 'must be a distribution from makedist or fitdist'],
    [() => plot(makedist('Normal'), { type: 'hazard' }), "type must be 'pdf'"],
    [() => plot(makedist('Normal'), { range: [2, 1] }), 'range must be'],
    [() => histfit(DATA, { titl: 'x' }), "did you mean 'title'?"],
    [() => histfit(DATA, 0), 'bins must be a whole number'],
    [() => histfit(undefined, makedist('Normal')), 'data must be'],
    [() => qqplot([]), 'data has no value'],
  ])('refuses bad arguments: %#', (call, message) => expect(call).toThrow(message));
});
