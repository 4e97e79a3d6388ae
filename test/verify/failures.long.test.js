/** The verifier must fail whenever the files in the folder are wrong. */
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { compareCalls, verify, verifyText } from '../../dist/src/verify/index.js';
import { edited, entriesOf, generate, problemsOf, startingWith } from './support.js';

const SOURCE = `
  export function main(x: Float64Array, limit: number) {
    if (limit < 0) throw new RangeError(\`limit is negative: \${limit}\`);
    if (limit > 1000) throw new RangeError('limit is too large');
    x[0] += 0.25;
    return { scaled: x.map((value) => value * 1.5), picked: x[Math.floor(limit)] };
  }`;
const ARGS = 'double[3], double';
const ONE_ULP = ['1.5', '1.5000000000000002'];
const call = (x, limit) => [{ args: [x, limit] }];

describe('the c target', () => {
  let folder, at;
  beforeAll(async () => ({ folder, at } = await generate(SOURCE, { args: ARGS })));

  test('passes as generated, and counts each kind of run', async () => {
    const result = await verify({ folder });
    const [{ runs, returned, threw, outOfRange }] = result.entries;
    expect(result.passed).toBe(true);
    expect(runs).toBe(200 + result.coverage.searched);
    expect(returned + threw + outOfRange).toBe(runs);
    expect(Math.min(returned, threw, outOfRange)).toBeGreaterThan(0);
    expect(verifyText(result)).toContain(`main: ${runs} runs, ${returned} returned a value`);
  });

  test('fails on a one-ulp edit, and the saved inputs fail again', async () => {
    const wrong = edited(folder, 'out.c', ...ONE_ULP);
    const result = await verify({ folder: wrong });
    expect(result.passed).toBe(false);
    const again = await verify({ folder: wrong, runs: 0, inputs: result.savedInputs });
    expect(problemsOf(again)).toEqual(problemsOf(result));
    expect((await verify({ folder: wrong, rtol: 1e-15, runs: 30 })).passed).toBe(true);

    const known = await compareCalls(wrong, call([-0.25, 1, 0], 0));
    expect(verifyText(known)).toContain(
      'mismatch: result.scaled[1] differs by 1 ulp\n    source:    1.5\n    generated: 1.5000000000000002',
    );
  });

  test('tells -0 from 0', async () => {
    const wrong = edited(folder, 'out.c', '1.5', '1.5 + 0.0');
    expect(problemsOf(await compareCalls(wrong, call([1, 1, -0], 0)))).toMatchObject([
      { path: 'result.scaled[2]', source: '-0', generated: '0' },
    ]);
  });

  test('fails on an argument that is changed differently', async () => {
    const wrong = startingWith(folder, 'main', 'x[2] = 7;');
    expect(problemsOf(await compareCalls(wrong, call([1, 2, 3], -1)))).toMatchObject([
      { path: 'x[2]', source: '3', generated: '7' },
    ]);
  });

  test('fails on another error, a needless one, and a missing one', async () => {
    const wrong = startingWith(
      folder,
      'main',
      `if (limit == 2000) limit = -1;
       else if (limit == 1) return out_INDEX_OUT_OF_RANGE;
       else if (limit == 3) limit = 0;`,
    );
    const result = await compareCalls(
      wrong,
      [2000, 1, 3].flatMap((limit) => call([1, 2, 3], limit)),
    );
    expect(problemsOf(result)).toMatchObject([
      {
        source: 'threw RangeError: limit is too large',
        generated: 'threw RangeError: limit is negative',
      },
      { source: 'returned an object', generated: expect.stringContaining('index-out-of-range') },
      { source: 'used an index that is out of range', generated: 'returned an object' },
    ]);
  });

  test('fails on an edited message', async () => {
    const wrong = edited(
      folder,
      'runtime/statuses.h',
      /"limit is too large"/,
      '"limit is too small"',
    );
    const result = await compareCalls(wrong, call([1, 2, 3], 2000));
    expect(problemsOf(result)).toMatchObject([{ kind: 'mismatch', path: 'error' }]);
  });

  test('fails when no run returned a value', async () => {
    const result = await compareCalls(folder, call([1, 2, 3], 2000));
    expect(result.passed).toBe(false);
    expect(verifyText(result)).toMatch(/no run returned a value.*limit is too large.*--inputs/s);
  });

  test.for([
    ['crash', 'if (limit == 2) __builtin_trap();', /crashed \(SIG/],
    ['crash', 'if (limit == 2) ((char *)workspace)[workspace_size] = 0;', /past the end/],
    ['hang', 'for (volatile double stays = limit; stays == 2;) {}', /did not return/],
  ])('reports a %s, and saves its input: %s', async ([kind, statement, message]) => {
    const cases = [0, 2, 1].map((limit) => ({ args: [[1, 2, 3], limit] }));
    fs.writeFileSync(at('cases.json'), JSON.stringify({ cases }));
    const wrong = startingWith(folder, 'main', statement);
    const timeout = kind === 'hang' ? 1 : 10;
    const result = await verify({ folder: wrong, inputs: at('cases.json'), timeout });
    expect(problemsOf(result)).toEqual([{ kind, message: expect.stringMatching(message) }]);
    expect(JSON.parse(fs.readFileSync(result.savedInputs)).cases).toMatchObject([cases[1]]);
  });

  test('builds with the given flags', async () => {
    const failure = verify({ folder, cflags: '-O1 -ffast-math' });
    await expect(failure).rejects.toThrow(/build-failed.*#error.*-ffast-math/s);
  });
});

test('the js target fails on a one-ulp edit, a differing error and a broken module', async () => {
  const { folder } = await generate(SOURCE, { args: ARGS, target: 'js' });
  const problemWith = async (before, after, limit) => {
    const wrong = edited(folder, 'index.mjs', before, after);
    return problemsOf(await compareCalls(wrong, call([0.75, 1, 1], limit)))[0];
  };
  expect(await problemWith(...ONE_ULP, 0)).toMatchObject({ path: 'result.scaled[0]', ulps: 1 });
  expect(await problemWith('is negative', 'is odd', -1)).toMatchObject({ path: 'error' });
  expect(await problemWith(/$/, '}', 0)).toMatchObject({ kind: 'crash' });
});

test('the node target fails if either its C or its built addon is wrong', async () => {
  const { folder } = await generate(SOURCE, { args: ARGS, target: 'node' });
  expect((await verify({ folder, runs: 30 })).passed).toBe(true);
  const wrong = await compareCalls(edited(folder, 'out.c', ...ONE_ULP), call([0.75, 1, 1], 0));
  expect(problemsOf(wrong)).toMatchObject([{ path: 'result.scaled[0]', ulps: 1 }]);
  fs.writeFileSync(`${folder}/out.node`, 'not a library');
  expect(problemsOf(await verify({ folder, runs: 5 }))).toMatchObject([{ kind: 'crash' }]);
  fs.rmSync(`${folder}/out.node`);
  await expect(verify({ folder })).rejects.toThrow('out.node is missing');
});

test('each entry point must return a value, and a late fault in the state is found', async () => {
  const { folder } = await generate(`
    let calls = 0;
    export function count(x: number) { return ++calls > 70 ? x * 1.5 : x; }
    export function picky(x: number) { if (x * x !== -1) throw new Error('no'); return x; }`);
  const result = await verify({ folder: edited(folder, 'out.c', ...ONE_ULP) });
  expect(entriesOf(result).picky.problems).toMatchObject([{ kind: 'no-value' }]);
  expect(entriesOf(result).count.problems[0]).toMatchObject({ kind: 'mismatch', ulps: 1 });
  const [{ calls }] = JSON.parse(fs.readFileSync(result.savedInputs)).cases;
  expect(calls.length).toBeGreaterThan(70);

  const mended = await verify({ folder, runs: 0, inputs: result.savedInputs });
  expect(verifyText(mended)).toMatch(/^count: \d+ runs.*\npicky: not run\n.*\nPassed/s);
});

test('an entry point is given what the generated code itself returned', async () => {
  const { folder } = await generate(
    `export function make(x: number) { return { values: [x * 1.5, x] }; }
     export function use(made: { values: number[] }, x: number) { return made.values[0] - x; }`,
    { entry: ['make', { name: 'use', args: 'output(make), double' }] },
  );
  const calls = [
    { entry: 'make', args: [1] },
    { entry: 'make', args: [2] },
    { entry: 'use', args: [{ $output: 0 }, 1.5] },
  ];
  const result = await compareCalls(edited(folder, 'out.c', ...ONE_ULP), calls, { rtol: 1e-9 });
  expect(problemsOf(result)).toMatchObject([{ source: '0', generated: String(2 ** -52) }]);
  expect(entriesOf(await verify({ folder, runs: 20 })).use.returned).toBe(20);
});
