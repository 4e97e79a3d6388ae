import { describe, expect, it } from 'vitest';
import { load } from './support.js';

describe('an index out of range', () => {
  const source = (body) => `
    const isMissing = (value?: number) => value === undefined;
    const get = (a: number[], i: number) => a[i];
    export function main(a: number[], i: number) { ${body} }`;

  it.each([
    'return a[i] === undefined;',
    'const value = a[i]; return value == null;',
    'let value = 0; value = a[i]; return !value;',
    'const [, second] = a; return typeof second === "undefined";',
    'return (a[i] ?? -1) < 0;',
  ])('is undefined where the source tests for it: %s', async (body) => {
    const { main } = await load(source(body));
    expect([main([5], 1), main([5, 6], 1)]).toEqual([true, false]);
  });

  it.each([
    'return a[i] < 0;',
    'return isMissing(a[i]);',
    'return get(a, i) === undefined;',
    'const pair = { value: a[i] }; return pair.value === undefined;',
  ])('is an error, and never a wrong answer, elsewhere: %s', async (body) => {
    const { main } = await load(source(body));
    expect(main([5, 6], 1)).toBe(false);
    expect(() => main([5], 1)).toThrow(expect.objectContaining({ code: 'index-out-of-range' }));
  });
});

it('gives undefined for the gaps that iteration and tests meet', async () => {
  const { main } = await load(`
    export function main(n: number) {
      const counts = new Array<number>(n);
      counts[1] = (counts[1] ?? 0) + 1;
      let passes = 0;
      for (const gap of Array<undefined>(n)) passes += gap ?? 1;
      const spread = [[...Array(n)], [...Array(2)], Array.from(Array(n))];
      return [counts[0] ?? -1, counts[1], passes, spread.map((a) => a.map((gap, i) => gap ?? i))];
    }`);
  expect(main(3)).toEqual([
    -1,
    1,
    3,
    [
      [0, 1, 2],
      [0, 1],
      [0, 1, 2],
    ],
  ]);
});

describe('the js target', () => {
  it('keeps awkward names and text harmless', async () => {
    const { main } = await load(`
      /** Ends early? *\\/ \` \${x} */
      function Object(Number: number, $bits: number) { return Number % $bits; }
      export function main(Error: number) {
        // a comment with */ in it
        const Float64Array = { 'a b': Error, __x: Object(Error, 3), $isIndex: [1, 2][Error] };
        if (Error === 1) throw new RangeError(\`100% "odd" \\\` \\\${ '\${Error.toFixed(1)}'\\n\`);
        return Float64Array;
      }`);
    expect(main(0)).toEqual({ 'a b': 0, __x: 0, $isIndex: 1 });
    expect(() => main(1)).toThrow(new RangeError('100% "odd" ` ${ \'1.0\'\n'));
  });

  it('lets arguments be one object', async () => {
    const { move, swap, copy } = await load(`
      export function move(a: { x: number }, b: { x: number; y: number }) { a.x++; return b.x; }
      export function swap(a: number[], b: [number, number]) { a.reverse(); return b[0]; }
      export function copy(a: Float64Array, b: Float64Array) { a.set(b); }`);
    const [point, pair, row] = [{ x: 1, y: 0 }, [1, 2], Float64Array.of(1, 2, 3)];
    expect([move(point, point), swap(pair, pair)]).toEqual([2, 2]);
    copy(row.subarray(1), row.subarray(0, 2));
    expect([...row]).toEqual([1, 1, 2]);
  });

  it('keeps a default where an optional property is absent', async () => {
    const { main } = await load(`
      const DEFAULTS = { gain: 2, bias: 1 };
      export function main(options: { gain?: number; bias?: number } = {}) {
        const { bias, ...rest } = options;
        const all = [{ ...DEFAULTS, ...options }, Object.assign({}, DEFAULTS, rest)];
        return [...all.map((o) => o.gain * 10 + o.bias), 'gain' in options];
      }`);
    expect([main(), main({ gain: 3 }), main({ bias: 4 })]).toEqual([
      [21, 21, false],
      [31, 31, true],
      [24, 21, false],
    ]);
  });

  it('rounds as toFixed does, also at ties and extremes', async () => {
    const { main } = await load(
      'export function main(x: number) { return [+x.toFixed(), Number(x.toFixed(2)), parseFloat(x.toFixed(15))]; }',
    );
    const sizes = [0, 5e-324, 1.005, 2.5, 2 ** 52 + 1, 2 ** 53 / 100, 1e21, 1e308, Infinity, NaN];
    for (let i = 1; i < 3000; i++) sizes.push(i / 200, i / 7, 2 ** 53 / 100 - i / 64, 9 + i / 4e5);
    for (const x of sizes.flatMap((size) => [size, -size]))
      expect(main(x)).toEqual([0, 2, 15].map((digits) => Number(x.toFixed(digits))));
  });

  it('runs a finally block on every way out', async () => {
    const { main } = await load(`
      export function main(way: number) {
        const log: number[] = [];
        const run = () => {
          for (let i = 0; i < 2; i++) {
            try {
              if (way === 1) continue;
              if (way === 2) break;
              if (way === 3) return 30;
              if (way === 4) throw new Error('four');
              log.push(9);
            } finally { log.push(i); }
          }
          return -1;
        };
        try { log.push(run()); } catch { log.push(40); }
        return log;
      }`);
    const expected = [
      [9, 0, 9, 1, -1],
      [0, 1, -1],
      [0, -1],
      [0, 30],
      [0, 40],
    ];
    expect([0, 1, 2, 3, 4].map((way) => main(way))).toEqual(expected);
  });

  it('holds only the code that the constants select', async () => {
    const { text } = await load(
      `import { fitdist, type DistributionName } from 'statcoder';
      export function main(data: Float64Array, name: DistributionName, x: Float64Array) {
        const pd = fitdist(data, name).truncate(0, 4);
        return [pd.pdf(x), pd.cdf(x)];
      }`,
      { args: 'double[100], "Exponential", double[10]' },
    );
    expect(text).toMatch(/'degenerate-sample'|'empty-sample'/);
    expect(text).not.toMatch(/weibull|twister|sampler|intervals|covariance|logLikelihood/i);
  });
});
