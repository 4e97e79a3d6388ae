import { rng } from '../../dist/src/engine/index.js';

const DRAWS = 20_000;
const LEVELS = [0, 0.002, 0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.98, 0.998, 1];

/** Chi-square on 13 degrees of freedom passes this once in 10,000 times. */
export const CRITICAL = 40.87;

/** Pearson's statistic for seeded draws of a continuous distribution; NaN if one leaves the support. */
export function misfit(pd) {
  const edges = pd.icdf(LEVELS);
  const counts = LEVELS.slice(1).fill(0);
  rng(11);
  for (const x of pd.random(DRAWS, 1).data) {
    if (!(x >= edges[0] && x <= edges.at(-1))) return NaN;
    counts[edges.findIndex((edge, i) => i > 0 && x <= edge) - 1]++;
  }
  return counts.reduce((sum, count, i) => {
    const expected = DRAWS * (LEVELS[i + 1] - LEVELS[i]);
    return sum + (count - expected) ** 2 / expected;
  }, 0);
}
