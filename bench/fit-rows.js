/** Fits in generated C, called through the node target, beside SciPy. */
import { pathToFileURL } from 'node:url';
import { makedist, rng } from 'statcoder';
import {
  figure,
  generate,
  geometricMean,
  here,
  leastTime,
  mean,
  printTable,
  run,
  writeDoubles,
} from './support.js';

/** Debian's python3-scipy belongs to the system's Python. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const SIZES = [100, 10_000];
const WEIBULL = makedist('Weibull', { A: 26.5, B: 3.27 });
const END_OF_TEST = 28;

const MODELS = {
  weibull: WEIBULL,
  censoredWeibull: WEIBULL,
  gamma: makedist('Gamma', { a: 2.3, b: 1.7 }),
  beta: makedist('Beta', { a: 2.3, b: 4.7 }),
  gev: makedist('GeneralizedExtremeValue', { k: 0.2, sigma: 1.3, mu: 4 }),
  tLocationScale: makedist('tLocationScale', { mu: 3, sigma: 1.7, nu: 3.5 }),
};

function argumentsFor(name, size, seed = 1) {
  rng(seed);
  const { data } = MODELS[name].random(size, 1);
  if (name !== 'censoredWeibull') return [data];
  return [data.map((x) => Math.min(x, END_OF_TEST)), data.map((x) => Number(x > END_OF_TEST))];
}

function compare(fit, name, size) {
  const args = argumentsFor(name, size);
  const files = args.map(
    (values, i) => (writeDoubles(here(`build/sample${i}`), values), here(`build/sample${i}`)),
  );
  const scipy = JSON.parse(run(PYTHON, ['-W', 'ignore', here('scipy_fits.py'), name, ...files]));
  const ours = fit(...args);
  // SciPy's simplex stops at about four digits.
  if (!ours.every((estimate, i) => Math.abs(scipy.estimates[i] / estimate - 1) < 2e-3)) {
    throw new Error(`${name} of ${size} values gives ${ours}, but SciPy ${scipy.estimates}`);
  }
  return { ...scipy, own: leastTime(() => fit(...args)) };
}

/** Over several samples, since one may take a Newton step more than another. */
function meanTime(fit, name, size) {
  const samples = [1, 2, 3, 4, 5, 6].map((seed) => argumentsFor(name, size, seed));
  return mean(samples.map((args) => leastTime(() => fit(...args), 0.05)));
}

export async function benchmarkFits() {
  const { out } = await generate('fits', 'node');
  const fits = await import(pathToFileURL(`${out}/index.mjs`));
  const rows = Object.keys(MODELS).map((name) => {
    const results = SIZES.map((size) => compare(fits[name], name, size));
    const [small, large] = [1e4, 1e6].map((size) => meanTime(fits[name], name, size));
    return { name, results, growth: large / small };
  });
  const ratios = rows.flatMap(({ results }) => results.map(({ time, own }) => time / own));
  printTable(
    `Fits: microseconds, beside SciPy ${rows[0].results[0].version}`,
    [
      'fit',
      ...SIZES.flatMap((size) => [`SciPy, ${figure(size)}`, 'ours', '×']),
      '10⁶ ÷ 10⁴ values',
    ],
    rows.map(({ name, results, growth }) => [
      name,
      ...results.flatMap(({ time, own }) => [time / 1000, own / 1000, time / own].map(figure)),
      figure(growth),
    ]),
  );
  rng(1);
  const { data } = makedist('Stable', { alpha: 1.6, beta: 0.3 }).random(1000, 1);
  console.log(`\nThe geometric mean is ${figure(geometricMean(ratios))} times SciPy's speed.`);
  console.log(
    `A Stable fit of 1,000 values takes ${figure(leastTime(() => fits.stable(data)) / 1e6)} ms.`,
  );
}
