import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { spawn } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { expectSameBits, generate } from './support.js';

const CLOSED_FORMS = {
  BirnbaumSaunders: 'beta: a, gamma: b',
  Burr: 'alpha: a, c: b, k: c',
  Exponential: 'mu: a',
  ExtremeValue: 'mu: a, sigma: b',
  GeneralizedExtremeValue: 'k: a, sigma: b, mu: c',
  GeneralizedPareto: 'k: a, sigma: b, theta: c',
  HalfNormal: 'mu: a, sigma: b',
  Logistic: 'mu: a, sigma: b',
  Loglogistic: 'mu: a, sigma: b',
  Lognormal: 'mu: a, sigma: b',
  Loguniform: 'Lower: a, Upper: b',
  Normal: 'mu: a, sigma: b',
  Rayleigh: 'B: a',
  Triangular: 'A: a, B: b, C: c',
  Uniform: 'Lower: a, Upper: b',
  Weibull: 'A: a, B: b',
};

const BODIES = Object.fromEntries([
  ...Object.entries(CLOSED_FORMS).flatMap(([name, parameters]) =>
    ['pdf', 'cdf', 'icdf'].map((method) => [
      `${method}${name}`,
      `return makedist('${name}', { ${parameters} }).${method}(x);`,
    ]),
  ),
  ['ownLoop', 'for (let i = 0; i < x.length; i++) x[i] = b * Math.exp(-a * x[i]);'],
  ['ownMap', 'return x.map((value) => (value > a ? Math.log(value) : value * c));'],
]);

const FAST = ['-O3', '-fno-trapping-math', '-fno-math-errno'];

test('the array loops of the closed forms, and loops over Math.exp, vectorise with the same bits', async (context) => {
  const [cc] = needTools(context, 'gcc');
  const entries = Object.entries(BODIES);
  const { folder, code, at } = await generate(sourceOf('makedist', entries));

  const processor = process.arch === 'x64' ? '-march=haswell' : '-march=native';
  const { stderr } = spawn(cc, [
    ...FAST,
    processor,
    '-fopt-info-vec-optimized',
    '-S',
    code,
    '-o',
    at('out.s'),
  ]);
  const vectorised = new Set(
    [...stderr.matchAll(/(\w+\.[ch]:\d+):\d+: optimized: loop vectorized/g)].map(([, at]) => at),
  );
  const loops = [code, `${folder}/runtime/library.h`].flatMap((file) =>
    fs
      .readFileSync(file, 'utf8')
      .split('\n')
      .flatMap((text, i) =>
        /^\s*for \(/.test(text) ? [{ file: path.basename(file), line: i + 1, text }] : [],
      ),
  );
  // Equal functions are written once, so there can be a few loops fewer than entry points.
  expect(loops.length).toBeGreaterThan(entries.length - 5);
  const missed = loops.filter(
    ({ file, line }) => ![line, line + 1].some((at) => vectorised.has(`${file}:${at}`)),
  );
  expect(missed).toEqual([]);

  const edges = [0, -0, 1, NaN, Infinity, -Infinity, 5e-324, 1e-300, 1e300, -1e300, 1 - 2 ** -53];
  const x = Float64Array.of(
    ...edges,
    ...Array.from({ length: 90 }, (_, i) => (i % 2 ? i / 91 : i / 7 - 3)),
  );
  const calls = Object.keys(BODIES).map((entry) => ({ entry, args: [x, 0.3, 1.7, 2.5] }));
  await expectSameBits(folder, calls, { cc, cflags: [...FAST, '-march=native'] });
});

const LOOPS = [
  ...Object.entries(CLOSED_FORMS).map(([name, parameters], i) => [
    `sum${name}`,
    `const pd = makedist('${name}', { ${parameters} });
  return x.reduce((sum, v) => sum + pd.${['cdf', 'pdf', 'icdf'][i % 3]}(v), 0);`,
  ]),
  ...['logncdf', 'normpdf'].map((name) => [
    `${name}Sum`,
    `let sum = 0; for (const v of x) sum += ${name}(v, a, b); return sum;`,
  ]),
  ['cubes', 'return x.reduce((sum, v) => sum + v ** 3 * normpdf(v, a, b), 0);'],
  ['powers', 'return x.reduce((sum, v) => sum + v ** c * normpdf(v, a, b), 0);'],
];

function sourceOf(names, bodies) {
  const entries = bodies.map(
    ([name, body]) =>
      `export function ${name}(x: Float64Array, a: number, b: number, c: number) { ${body} }`,
  );
  return `import { ${names} } from 'statcoder';\n${entries.join('\n')}`;
}

test.for(['double', 'single'])(
  'the terms of a sum vectorise for every closed form, in %s precision',
  async (precision, context) => {
    const [cc] = needTools(context, 'gcc');
    const { code, at } = await generate(sourceOf('logncdf, makedist, normpdf', LOOPS), {
      precision,
    });
    const processor = process.arch === 'x64' ? '-march=haswell' : '-march=native';
    const flags = [...FAST, processor, '-fopt-info-vec-optimized', '-S'];
    const { stderr } = spawn(cc, [...flags, code, '-o', at('out.s')]);
    const lines = stderr.matchAll(/\w+\.c:(\d+):\d+: optimized: loop vectorized/g);
    const vectorised = new Set([...lines].map(([, line]) => Number(line)));
    const loops = fs
      .readFileSync(code, 'utf8')
      .split('\n')
      .flatMap((text, i) => (text.includes('i = first; i < end') ? [i + 1] : []));
    expect(loops.length).toBe(LOOPS.length);
    expect(loops.filter((line) => !vectorised.has(line) && !vectorised.has(line + 1))).toEqual([]);
  },
);

test('every batch routine gives the bits of the single calls', async (context) => {
  const [cc] = needTools(context, 'gcc');
  const bodies = ['gam', 'beta'].flatMap((prefix) => [
    [`${prefix}Lower`, `return x.map((v) => ${prefix}cdf(v, a, b));`],
    [`${prefix}Upper`, `return x.map((v) => ${prefix}cdf(v, a, b, 'upper'));`],
    [`${prefix}Quantile`, `return x.map((v) => ${prefix}inv(v, a, b));`],
  ]);
  const { folder, code } = await generate(sourceOf('betacdf, betainv, gamcdf, gaminv', bodies));
  expect(new Set(fs.readFileSync(code, 'utf8').match(/sc_\w+_batch\(/g)).size).toBe(bodies.length);
  const edges = [0, -0, 1, NaN, Infinity, -1, 5e-324, 1e-300, 1e300, 1 - 2 ** -53];
  const x = Float64Array.of(...edges, ...Array.from({ length: 280 }, (_, i) => i / 281));
  const parameters = [
    [0.3, 1.7],
    [2.5, 0.2],
    [400, 300],
    [2, 0],
    [-1, 1],
  ];
  const calls = bodies.flatMap(([entry]) =>
    parameters.map((given) => ({ entry, args: [x, ...given, 0] })),
  );
  await expectSameBits(folder, calls, { cc, cflags: ['-O1'] });
});

const SHORTCUTS = `import { fitdist, gamcdf, logncdf, normcdf, normpdf, wblcdf, wblinv } from 'statcoder';
  export function one(x: number, a: number, b: number) {
    const elementary = [Math.exp(x), Math.log(x), Math.log1p(x)];
    const normal = [normpdf(x, a, b), normcdf(x, a, b), normcdf(x, a, b, 'upper'), logncdf(x, a, b)];
    return [...elementary, ...normal, wblcdf(x, a, b), wblinv(x, a, b), gamcdf(x, a, b)];
  }
  export const many = (x: Float64Array, a: number, b: number) =>
    [normpdf(x, a, b), normcdf(x, a, b), logncdf(x, a, b), wblcdf(x, a, b)];
  export const gamma = (x: Float64Array) => fitdist(x, 'Gamma').a;
  export const beta = (x: Float64Array) => fitdist(x, 'Beta').a;
  export const normal = (x: Float64Array) => fitdist(x, 'Normal').sigma;`;

test('the shortcuts for one value and for blocks change no bit', async (context) => {
  const [cc] = needTools(context, 'gcc');
  const { folder } = await generate(SHORTCUTS);
  const sizes = [
    0,
    5e-324,
    1e-301,
    1e-299,
    1e-17,
    0.3,
    0.75,
    1 - 2 ** -53,
    1,
    1.5,
    699,
    701,
    709.9,
  ];
  const points = [...sizes, 745, 1e299, 1e301, 1.7e308, Infinity, NaN].flatMap((x) => [x, -x]);
  const parameters = [
    [0.3, 1.7],
    [0.3, 0],
    [0.3, -0],
    [0, 0],
    [-800, 0],
    [1e-300, 1e-310],
  ];
  const sample = (length) =>
    Float64Array.from({ length }, (_, i) => ((i * 37) % 101) / 102 + 0.004);
  const samples = [5, 128, 177].flatMap((length) =>
    [0.5, NaN, 0, -0, 1, 1e-310, Infinity].flatMap((odd) =>
      [1, length - 1].map((at) => sample(length).fill(odd, at, at + 1)),
    ),
  );
  const calls = [
    ...parameters.flatMap((given) => [
      ...points.map((x) => ({ entry: 'one', args: [x, ...given] })),
      { entry: 'many', args: [Float64Array.from(points), ...given] },
    ]),
    ...['gamma', 'beta', 'normal'].flatMap((entry) => samples.map((x) => ({ entry, args: [x] }))),
  ];
  for (const cflags of [['-Os'], [...FAST, '-march=native']])
    await expectSameBits(folder, calls, { cc, cflags });
});

const LONG_FITS = `import { fitdist } from 'statcoder';
  export const gamma = (x: Float64Array) => fitdist(x, 'Gamma').a;
  export const beta = (x: Float64Array) => fitdist(x, 'Beta').a;
  export const weibull = (lower: Float64Array, upper: Float64Array) => fitdist({ lower, upper }, 'Weibull').B;
  export function lognormal(lower: Float64Array, upper: Float64Array) {
    const pd = fitdist({ lower, upper }, 'Lognormal');
    return [pd.sigma, pd.parameterCovariance[0][1]];
  }`;

test.for(['double', 'single'])(
  'long products and blocks of intervals change no bit of a %s',
  async (precision, context) => {
    const [cc] = needTools(context, 'gcc');
    const { folder } = await generate(LONG_FITS, { precision });
    const series = (length, at) => Float64Array.from({ length }, (_, i) => Math.fround(at(i)));
    const uniform = (i) => ((i * 37) % 101) / 102 + 0.004;
    const products = [
      series(9001, uniform),
      series(9001, (i) => (i === 77 ? 0.9 : 2 ** -45)),
      series(9001, (i) => (i === 77 ? 0.4 : 0.999)),
      series(9001, (i) => (i === 77 ? 1.8 : 3.4)).map((x) =>
        precision === 'single' ? Math.fround(x * 1e38) : x * 5.2e307,
      ),
    ];
    const intervals = [15, 16, 17, 100].map((length) => [
      series(length, (i) => (i % 5 === 0 ? 0 : i % 11 === 3 ? NaN : uniform(i))),
      series(length, (i) => uniform(i) + [0.3, 0, 1e-3, Infinity, 0.05, 1e30][i % 6]),
    ]);
    const calls = [
      ...['gamma', 'beta'].flatMap((entry) => products.map((x) => ({ entry, args: [x] }))),
      ...['weibull', 'lognormal'].flatMap((entry) => intervals.map((args) => ({ entry, args }))),
    ];
    for (const cflags of [['-Os'], [...FAST, '-march=native']])
      await expectSameBits(folder, calls, { cc, cflags });
  },
);

const DRAWS = {
  rand: 'short.rand(n, 1)',
  randn: 'short.randn(n, 1)',
  chi2: 'short.chi2rnd(a, n, 1)',
  t: 'short.trnd(a, n, 1)',
  beta: 'short.betarnd(a, b, n, 1)',
  gamma: 'short.gamrnd(a, b, n, 1)',
  truncated: "makedist('Exponential', { mu: a }).truncate(1, c).random(n, 1)",
  ...Object.fromEntries(
    Object.entries({
      ...CLOSED_FORMS,
      Nakagami: 'mu: a, omega: b',
      Weibull3: 'A: a, B: b, theta: c',
    }).map(([name, given]) => [`of${name}`, `makedist('${name}', { ${given} }).random(n, 1)`]),
  ),
};

test.for(['double', 'single'])(
  'arrays of draws in %s keep their bits, and leave the stream where the source does',
  async (precision, context) => {
    const [cc] = needTools(context, 'gcc');
    const entries = Object.entries(DRAWS).map(
      ([name, draws]) =>
        `export function ${name}Draws(like: Float64Array, a: number, b: number, c: number) {
          const n = like.length;
          return { draws: ${draws}.data, next: short.rand() };
        }`,
    );
    const imports = "import { makedist } from 'statcoder';\nimport * as short from 'statcoder';";
    const { folder } = await generate([imports, ...entries].join('\n'), { precision });
    const callOf = (name, length, ...parameters) => ({
      entry: `${name}Draws`,
      args: [new Float64Array(length), ...parameters],
    });
    const calls = [
      ...Object.keys(DRAWS).flatMap((name) =>
        [31, 32, 333].map((length) => callOf(name, length, 0.375, 1.75, 2.5)),
      ),
      ...[0.0625, 0.125, 0.5, 1, 2.5, 3e4].flatMap((a) =>
        ['beta', 'gamma'].map((name) => callOf(name, 3000, a, 0.75, 0)),
      ),
    ];
    await expectSameBits(folder, calls, { cc, cflags: [...FAST, '-march=native'] });
  },
);
