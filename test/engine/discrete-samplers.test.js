import { expect, it } from 'vitest';
import { FAMILIES } from '../../src/engine/distributions/table.js';
import { rng } from '../../src/engine/index.js';

const DRAWS = 20_000;
const LEVELS = [0.002, 0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.98, 0.998];
/** Chi-square on 13 degrees of freedom, the most that the cells have, passes this once in 10,000 times. */
const CRITICAL = 40.87;

it.each([
  ['Poisson', [0.02]],
  ['Poisson', [9.99]],
  ['Poisson', [10]],
  ['Poisson', [604800.5]],
  ['Poisson', [3e15]],
  ['Poisson', [1e24]],
  ['Binomial', [1, 0.3]],
  ['Binomial', [19, 0.5]],
  ['Binomial', [20, 0.5]],
  ['Binomial', [300, 0.93]],
  ['Binomial', [1e15, 3e-15]],
  ['Binomial', [1e15, 0.4]],
  ['NegativeBinomial', [0.01, 1e-9]],
  ['NegativeBinomial', [3.5, 0.3]],
  ['NegativeBinomial', [1e12, 1 - 1e-11]],
  ['Geometric', [0.9]],
  ['Geometric', [1e-200]],
  ['Multinomial', [Float64Array.of(0.1, 0, 0.6, 0.3)]],
  ['PiecewiseLinear', [Float64Array.of(0, 1, 2, 9), Float64Array.of(0, 0.45, 0.45, 1)]],
  ['Uniform', [-1e308, 1.7e308]],
  ['Loguniform', [1e-300, 1e300]],
  ['Triangular', [-1, -1, 4]],
  ['Triangular', [0, 3, 4]],
  ['Rician', [0, 1e-200]],
  ['Rician', [2, 1]],
  ['Rician', [1e209, 1e200]],
])('draws from %s %j follow its cdf', (name, parameters) => {
  const family = FAMILIES[name];
  const [least, greatest] = family.support(parameters);
  const cdf = family.cdf(parameters);
  const edges = [...new Set([...LEVELS.map(family.icdf(parameters)), greatest])];
  const counts = edges.map(() => 0);
  const draw = family.sampler(parameters);
  let strays = 0;
  rng(7);
  for (let i = 0; i < DRAWS; i++) {
    const x = draw();
    if (!(x >= least && x <= greatest) || (family.discrete && !Number.isInteger(x))) strays++;
    else counts[edges.findIndex((edge) => x <= edge)]++;
  }
  const statistic = counts.reduce((sum, count, i) => {
    const expected = DRAWS * (cdf(edges[i]) - (i === 0 ? 0 : cdf(edges[i - 1])));
    return sum + (count - expected) ** 2 / expected;
  }, 0);
  expect(strays).toBe(0);
  expect(statistic).toBeLessThan(CRITICAL);
});
