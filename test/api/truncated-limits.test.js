/** Far in a tail a family tends to a limit, and a truncated sample may be likeliest there. */
import { expect, it } from 'vitest';
import { fitdist, makedist, rng, wblrnd } from '../../dist/src/engine/index.js';

const SEEDS = Array.from({ length: 60 }, (_, i) => i + 1);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

/** Their standard deviation is on either side of their mean. */
function excesses(seed) {
  rng(seed);
  return [...wblrnd(1, [0.7, 0.9, 1, 1.1, 1.3][seed % 5], 1, 20)];
}

function fitOrNothing(data, family, options) {
  try {
    return fitdist(data, family, options);
  } catch (error) {
    expect(['no-estimate', 'no-convergence']).toContain(error.code);
    return undefined;
  }
}

it.each([
  ['Normal', (excess) => 10 + excess],
  ['Lognormal', (excess) => 10 * Math.exp(excess)],
])('%s has an estimate just where the excesses vary less than exponential ones', (family, at) => {
  const outcomes = SEEDS.flatMap((seed) => {
    const above = excesses(seed);
    const variation = Math.sqrt(mean(above.map((x) => x * x)) / mean(above) ** 2 - 1);
    const pd = fitOrNothing(above.map(at), family, { truncationBounds: [10, Infinity] });
    if (variation > 0.998 && variation < 1) return [];
    expect(pd !== undefined, `seed ${seed}`).toBe(variation < 1);
    return pd !== undefined;
  });
  expect(new Set(outcomes).size).toBe(2);
});

it.each(['Logistic', 'Gumbel', 'ExtremeValue'])('%s beats its exponential tail', (family) => {
  const gains = SEEDS.flatMap((seed) => {
    const above = excesses(seed);
    const pd = fitOrNothing(above, family, { truncationBounds: [0, Infinity] });
    return pd ? above.length * (Math.log(mean(above)) + 1) - pd.negloglik() : [];
  });
  expect(gains.length).toBeGreaterThan(20);
  expect(Math.min(...gains)).toBeGreaterThan(1e-8);
});

it.for([
  ['Gamma', { a: 0.7 }, 0.8, 1, 'a'],
  ['Burr', { c: 2, k: 3 }, 0.3, 1, 'k'],
  ['tLocationScale', {}, 0.2, 0.9, 'nu'],
])('%s does not come to rest on its way to a shape of zero', ([family, given, from, to, shape]) => {
  const pd = makedist(family, given);
  const truncationBounds = [pd.icdf(from), pd.icdf(to)];
  const shapes = SEEDS.flatMap((seed) => {
    rng(seed);
    const data = pd.truncate(...truncationBounds).random(1, 12);
    return fitOrNothing(data, family, { truncationBounds })?.[shape] ?? [];
  });
  expect(shapes.length).toBeGreaterThan(0);
  expect(Math.min(...shapes)).toBeGreaterThan(1e-5);
});

it.each([1, -1])('BirnbaumSaunders is at least as likely as with beta held, for x^%i', (power) => {
  const truncationBounds = power > 0 ? [1, Infinity] : [0, 1];
  const gains = SEEDS.slice(0, 30).flatMap((seed) => {
    const data = excesses(seed).map((excess) => (1 + 6 * excess) ** power);
    const pd = fitOrNothing(data, 'BirnbaumSaunders', { truncationBounds });
    const held = [1e-4, 0.01, 0.1, 3].map((beta) =>
      fitdist(data, 'BirnbaumSaunders', { truncationBounds, fixed: { beta: beta ** power } }),
    );
    return pd ? held.map((other) => other.negloglik() - pd.negloglik()) : [];
  });
  expect(gains.length).toBeGreaterThan(40);
  expect(Math.min(...gains)).toBeGreaterThan(0);
});

it("refuses a Burr whose Weibull limit fits better, on R's `precip`", () => {
  const data = [
    67, 54.7, 48.5, 43.4, 40.2, 38.9, 54.5, 59.8, 48.3, 38.7, 43.1, 56.8, 40.8, 41.8, 42.5, 49.2,
    37, 45.5, 40.2, 42.7, 42.5, 39, 37, 37.6, 39.9, 42.8, 46.4, 49.1, 46, 48.2, 44.7, 42.6, 38.8,
    40.8, 59.2,
  ];
  const options = { truncationBounds: [36.6, Infinity] };
  expect(fitOrNothing(data, 'Weibull', options)).toBeDefined();
  expect(fitOrNothing(data, 'Burr', options)).toBeUndefined();
});
