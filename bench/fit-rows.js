/** Fits in generated C, called through the node target, beside SciPy and R's survreg. */
import { pathToFileURL } from 'node:url';
import { makedist, rand, rng } from 'statcoder';
import {
  figure,
  generate,
  geometricMean,
  here,
  leastCpuTime,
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
const INSPECTED_EVERY = 4;

const MODELS = {
  weibull: WEIBULL,
  censoredWeibull: WEIBULL,
  intervalWeibull: WEIBULL,
  gamma: makedist('Gamma', { a: 2.3, b: 1.7 }),
  beta: makedist('Beta', { a: 2.3, b: 4.7 }),
  gev: makedist('GeneralizedExtremeValue', { k: 0.2, sigma: 1.3, mu: 4 }),
  tLocationScale: makedist('tLocationScale', { mu: 3, sigma: 1.7, nu: 3.5 }),
};

/** The inspections around each failure. Each unit has its own first one, so no two rows are alike. */
function inspected(lives) {
  const before = lives.map((life) => life - INSPECTED_EVERY * rand());
  const left = before.map((time) => Math.min(Math.max(time, 0), END_OF_TEST));
  return [left, before.map((time) => (time < END_OF_TEST ? time + INSPECTED_EVERY : Infinity))];
}

function argumentsFor(name, size, seed = 1) {
  rng(seed);
  const { data } = MODELS[name].random(size, 1);
  if (name === 'intervalWeibull') return inspected(data);
  if (name !== 'censoredWeibull') return [data];
  return [data.map((x) => Math.min(x, END_OF_TEST)), data.map((x) => Number(x > END_OF_TEST))];
}

function compare(fit, name, size) {
  const args = argumentsFor(name, size);
  const files = args.map(
    (values, i) => (writeDoubles(here(`build/sample${i}`), values), here(`build/sample${i}`)),
  );
  const theirs = JSON.parse(
    files.length > 1
      ? run('Rscript', [here('survreg.R'), name, ...files])
      : run(PYTHON, ['-W', 'ignore', here('scipy_fits.py'), name, ...files]),
  );
  const ours = fit(...args);
  // SciPy's simplex stops at about four digits.
  if (!ours.every((estimate, i) => Math.abs(theirs.estimates[i] / estimate - 1) < 2e-3)) {
    throw new Error(
      `${name} of ${size} values gives ${ours}, but ${theirs.peer} ${theirs.estimates}`,
    );
  }
  return { ...theirs, own: leastCpuTime(() => fit(...args)) };
}

/** Over several samples, since one may take a Newton step more than another. */
function meanTime(fit, name, size) {
  const samples = [1, 2, 3].map((seed) => argumentsFor(name, size, seed));
  return mean(samples.map((args) => leastCpuTime(() => fit(...args))));
}

function growthOf(fit, name) {
  return meanTime(fit, name, 1e6) / meanTime(fit, name, 1e4);
}

export async function benchmarkFits(wanted) {
  const { out } = await generate('fits', 'node');
  const fits = await import(pathToFileURL(`${out}/index.mjs`));
  const names = Object.keys(MODELS).filter((name) => wanted.length === 0 || wanted.includes(name));
  const rows = names.map((name) => {
    const results = SIZES.map((size) => compare(fits[name], name, size));
    return { name, results, growth: growthOf(fits[name], name) };
  });
  const ratios = rows.flatMap(({ results }) => results.map(({ time, own }) => time / own));
  const versions = new Set(rows.map(({ results }) => results[0].version));
  printTable(
    `Fits: microseconds, beside ${[...versions].join(' and ')}`,
    [
      'fit',
      'peer',
      ...SIZES.flatMap((size) => [`peer, ${figure(size)}`, 'ours', '×']),
      '10⁶ ÷ 10⁴ values',
    ],
    rows.map(({ name, results, growth }) => [
      name,
      results[0].peer,
      ...results.flatMap(({ time, own }) => [time / 1000, own / 1000, time / own].map(figure)),
      figure(growth),
    ]),
  );
  rng(1);
  const { data } = makedist('Stable', { alpha: 1.6, beta: 0.3 }).random(1000, 1);
  console.log(`\nThe geometric mean is ${figure(geometricMean(ratios))} times the peers' speed.`);
  if (wanted.length > 0) return;
  console.log(
    `A Stable fit of 1,000 values takes ${figure(leastCpuTime(() => fits.stable(data)) / 1e6)} ms.`,
  );
}
