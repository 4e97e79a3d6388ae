/** The reference run, and the seeded inputs. */
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { fitdist, makedist } from '../../dist/src/engine/index.js';
import { ArgumentMaker, Recipe } from '../../dist/src/verify/inputs/arguments.js';
import { Random } from '../../dist/src/verify/inputs/random.js';
import { compareCalls, verify } from '../../dist/src/verify/index.js';
import { entriesOf, generate, problemsOf } from './support.js';

const FILES = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, lib: ['es2023'], types: [], paths: { '@lib/*': ['./lib/*'] } },
  }),
  'lib/wide.ts': Buffer.from(
    '\ufeffexport enum Mode { Plain, Shifted = 4 }\r\nexport const lift = (x: number) => x ** 3.1;',
    'utf16le',
  ),
  'main.ts': `\ufeff
    import { rand } from 'statcoder';
    import { Mode, lift } from '@lib/wide';
    export function powers(x: number, y: number, mode: Mode) {
      let [plain, i] = [x, 0];
      const [record, list, { sin }] = [{ x }, [x, y], Math];
      plain **= y;
      record.x **= 1.7;
      list[i++] **= y;
      const library = [Math.exp(x), Math.log(x), sin(x), Math.atan2(x, y), Math.pow(x, y)];
      return { plain, record, list, i, library, norms: [Math.hypot(x, y), Math.hypot(x, y, 1)], last: lift(x) + mode };
    }
    export function sorted(x: number[]) { return x.slice().sort((a, b) => a - b); }
    export function read(x: number[], i: number) { try { return 2 * x[i]; } catch { return 0; } }
    export function ready(x: number[], rows: { v: number }[], i: number) { return (x[i] ?? 1) + (rows[i]?.v ?? 2); }
    export function swap(x: Int16Array, i: number) { [x[i], x[0]] = [x[0], x[i]]; }
    export function pair(x: number[]) { const [a, b] = x; return a - b; }
    export function append(x: number) { const list: number[] = []; for (let i = 0; i < 3; i++) list[i] = x; return list; }
    export function mixed(f: Float32Array, flags: boolean[], u: number | undefined, s: 'a' | 'b', p: { t: [number, boolean] }) {
      p.t[0]++;
      return { f, n: flags.filter((flag) => flag).length, u, s };
    }
    export function harmonic(n: number) { let sum = 0; for (let i = 1; i <= n; i++) sum += 1 / i; return sum; }
    const totals = new Float64Array(2);
    export function draw(i: number) { const u = rand(); totals[0] += u; totals[i] += 1; return totals[0]; }`,
};

describe.each(['c', 'js'])('a program of several files, in %s', (target) => {
  let folder;
  beforeAll(async () => ({ folder } = await generate(FILES, { target })));

  test('matches on seeded inputs', async () => {
    const result = await verify({ folder, runs: 60 });
    expect(problemsOf(result)).toEqual([]);
    const stray = result.entries.filter((entry) => entry.outOfRange > 0).map(({ name }) => name);
    expect(stray).toEqual(['read', 'swap', 'pair', 'draw']);
  });

  test('starts the state and the stream afresh after an index out of range', async () => {
    const calls = [1, 2, 1, 1].map((i) => ({ entry: 'draw', args: [i] }));
    const { draw } = entriesOf(await compareCalls(folder, [{ calls }, { calls }]));
    expect(draw).toMatchObject({ returned: 6, outOfRange: 2, failed: 0 });
  });
});

test('it says when the source cannot be run', async () => {
  const source =
    'export function main(n: number) { let sum = 0; for (let i = 0; i < n; i++) sum += i; return sum; }';
  const { folder, at } = await generate(source, { target: 'js' });
  const [endless] = problemsOf(
    await compareCalls(folder, [{ args: [Infinity] }], { timeout: 0.1 }),
  );
  expect(endless.message).toContain('the source took over 0.1 s');
  for (const [text, message] of [
    ['export const other = 1;', /no longer exports the function main/],
    ['\nexport function (', /main.ts:2:\d+/],
    ["throw new Error('early');", /failed to load: early/],
  ]) {
    fs.writeFileSync(at('main.ts'), text);
    await expect(verify({ folder })).rejects.toThrow(message);
  }
});

const VECTOR = {
  kind: 'array',
  container: 'Float64Array',
  element: { kind: 'scalar', type: 'double' },
};

function samples(seed, count, edginess) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, serial) =>
    new ArgumentMaker(random, new Recipe(random, serial), edginess).argument(VECTOR, 'data', 0),
  );
}

test('some ordinary sample suits the fit of every family', () => {
  const unfittable = ['Loguniform', 'PiecewiseLinear', 'Triangular', 'Uniform'];
  const fits = (name, data) => {
    try {
      return fitdist(data, name, name === 'Binomial' ? { ntrials: 10 } : {}) !== undefined;
    } catch {
      return false;
    }
  };
  const lacking = makedist().filter((name) => !samples(1, 20, 0).some((data) => fits(name, data)));
  expect(lacking.sort()).toEqual(unfittable);
});

test('the seed alone decides the inputs, and edge values are among them', () => {
  expect(samples(1, 5, 0.5)).toEqual(samples(1, 5, 0.5));
  expect(samples(1, 5, 0.5)).not.toEqual(samples(2, 5, 0.5));
  const awkward = samples(1, 100, 1);
  expect(awkward.some((data) => data.length === 0)).toBe(true);
  for (const edge of [NaN, Infinity, -Infinity, -0, Number.MIN_VALUE, Number.MAX_VALUE]) {
    expect(awkward.some((data) => data.some((value) => Object.is(value, edge)))).toBe(true);
  }
});
