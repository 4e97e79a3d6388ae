/** What a caller of index.mjs sees, which is the same for the js and node targets. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { beforeEach, describe, expect, it } from 'vitest';
import { codegen } from '../../dist/src/codegen/index.js';
import { fitdist, isequal, makedist, rand, rng } from '../../dist/src/engine/index.js';
import { needTools } from '../support/tools.js';
import { typeErrorsIn } from '../support/types.js';
import { SHAPES } from './shapes-options.js';
import { ROOT, project, succeed } from '../support/project.js';

const at = project();
const built = {};

async function load(target) {
  await codegen({ ...SHAPES, target, out: at(target) });
  return createRequire(import.meta.url)(at(`${target}/index.mjs`));
}

function refusal(call) {
  try {
    call();
  } catch (error) {
    expect(error).toMatchObject({ name: 'StatcoderError', code: 'invalid-argument' });
    return error.message;
  }
  return 'no error';
}

const ramp = (length) => Array.from({ length }, (_, i) => i);
const OPTIONS = { scale: 2, at: [0, 1] };

describe.each(['js', 'node'])('the %s target', (target) => {
  let m;
  beforeEach(async (context) => {
    if (target === 'node') needTools(context, 'cc');
    m = await (built[target] ??= load(target));
  });

  it('passes scalars in their declared form', () => {
    expect(m.scalars(-0, -0, 2 ** 32 - 1, 0.1, true)).toStrictEqual({
      x: -0,
      small: 0,
      count: 2 ** 32 - 1,
      narrow: Math.fround(0.1),
      flag: true,
      label: 'fixed',
      nothing: undefined,
    });
  });

  it('names the argument that is wrong, and the cause', () => {
    const tracker = { count: 0, place: { x: '1' } };
    const cases = [
      [() => m.scalars('1'), 'scalars: x must be a number, not "1"'],
      [() => m.scalars(1, 128), 'small must be an integer from -128 to 127, not 128'],
      [() => m.scalars(1, 1, 0.5), 'count must be an integer from 0 to 4294967295, not 0.5'],
      [() => m.scalars(1, 1, 1, 1n), 'narrow must be a number, not 1n'],
      [() => m.scalars(1, 1, 1, 1), 'flag must be true or false, not undefined'],
      [() => m.constants('five', OPTIONS, []), 'name must be "four" (as compiled), not "five"'],
      [() => m.constants('four', { ...OPTIONS, more: 1 }, []), 'options must be {"scale":2'],
      [() => m.constants('four', OPTIONS, ramp(4)), 'of at most 3, not an Array of 4'],
      [() => m.scale([1], [1]), 'by must be an Array or a Float64Array of 2, not an Array of 1'],
      [() => m.scale(new Float32Array(1), [1, 1]), 'not a Float32Array of 1'],
      [() => m.shift(new Array(2), []), 'from[0] must be a number, not undefined'],
      [() => m.copies([], [40000], []), 'counts[0] must be an integer from -32768 to 32767'],
      [() => m.totals([], [[1], [2, null]]), 'lists[1][1] must be a number, not null'],
      [() => m.track(tracker, 1), 'tracker.place.x must be a number, not "1"'],
      [() => m.choose('all'), 'value must be '],
      [() => m.median(fitdist([1, 2], 'Rayleigh')), 'pd.distributionName must be "Exponential"'],
      [() => m.median(fitdist([1, 2], 'Exponential').truncate(0, 1)), 'pd.truncation must be'],
    ];
    for (const [call, message] of cases) expect(refusal(call)).toContain(message);
    expect(m.constants('four', { at: [0, 1], scale: 2 }, Float64Array.of(5))).toBe(10);
  });

  it('writes back to either kind of array, also when the call throws', () => {
    const foreign = runInNewContext('Float64Array.of(1, 2)');
    const view = Float64Array.of(9, 1, 2, 9).subarray(1, 3);
    for (const x of [[1, 2], Float64Array.of(1, 2), foreign, view]) {
      const [plain, typed] = [[3, 0], Float64Array.of(-1, 0)];
      expect(m.scale(x, plain)).toBeUndefined();
      expect([...x, ...plain]).toEqual([3, 6, 3, 2]);
      expect(() => m.scale(x, typed)).toThrow(new RangeError('a negative factor'));
      expect([...x, ...typed]).toEqual([-3, -6, -1, 2]);
    }
    expect([...new Float64Array(view.buffer)]).toEqual([9, -3, -6, 9]);
  });

  it('lets two names for one array see each other', () => {
    for (const x of [[0, 0, 0], new Float64Array(3)]) {
      m.shift(x, x);
      expect([...x]).toEqual([0, 1, 2]);
    }
  });

  it('returns arrays of any length that a later call leaves alone', () => {
    const lengths = [0, 3, 128, 129, 5000, 1];
    const results = lengths.map((n) => m.copies(ramp(n), Int16Array.from(ramp(n)), ramp(n)));
    expect(results).toStrictEqual(
      lengths.map((n) => [
        Float64Array.from(ramp(n), (v) => v + 1),
        Int16Array.from(ramp(n), (v) => v * 2),
        ramp(n).map((v) => v > 1),
      ]),
    );
  });

  it('takes arrays of arrays', () => {
    const lists = ramp(300).map(ramp);
    const rows = lists.map((list) => Float64Array.from(list));
    expect(m.totals(rows, lists)).toStrictEqual({
      sums: ramp(300).map((size) => ({ sum: Math.abs((size * (size - 1)) / 2), size })),
      sizes: ramp(300),
    });
  });

  it("changes an object in place, and keeps the caller's parts", () => {
    const [place, limits] = [{ x: 1 }, Object.freeze([0, 1])];
    const [front, back] = [new Float64Array(2), [0, 0]];
    const tracker = { count: 0, place, limits, front, back, note: 'mine' };
    m.track(tracker, 5);
    expect(tracker).toMatchObject({ count: 1, last: 5, note: 'mine' });
    expect([place.x, ...back]).toEqual([6, 5, 0]);
    const parts = { place, limits, front: back, back: front };
    for (const [name, part] of Object.entries(parts)) expect(tracker[name]).toBe(part);
  });

  it('never loses a write to an object that is given twice', () => {
    const point = { x: 1 };
    if (target === 'js') expect(m.move(point, point)).toBe(2);
    else expect(refusal(() => m.move(point, point))).toContain('b is or holds an object that is');
  });

  it('tells the members of a union apart', () => {
    const values = [{ a: 1 }, { a: 1, b: 4 }, { a: 1, b: 5, c: 0 }, 'none', null];
    expect(values.map((value) => m.choose(value))).toStrictEqual([true, 8, 10, [2], undefined]);
    expect(m.choose('none', 7)).toEqual([7]);
  });

  it('exchanges distributions with the engine', () => {
    const [pd, data] = [fitdist([1, 2, 6], 'Exponential'), m.fit([1, 2, 6])];
    expect(data).toStrictEqual({ ...pd });
    expect(isequal(makedist(data), pd)).toBe(true);
    expect([m.median(data), m.median(pd)]).toEqual([pd.median(), pd.median()]);
  });

  it("throws the source's errors", () => {
    const own = { name: 'LimitError', code: 'too-high', message: 'x is "100%" too high' };
    expect(() => m.limit(2)).toThrow(expect.objectContaining(own));
    const engine = { name: 'StatcoderError', code: 'empty-sample' };
    expect(() => m.fit([])).toThrow(expect.objectContaining(engine));
  });

  it('survives a getter that calls the module again', () => {
    const b = {
      get x() {
        return m.limit(0.5);
      },
    };
    const a = { x: 7 };
    expect([m.move(a, b), a.x]).toEqual([0.5, 8]);
  });

  it('keeps state for each instance of the module', () => {
    const url = pathToFileURL(at(`${target}/index.mjs`));
    const script = `const [a, b] = [await import("${url}?a"), await import("${url}?b")];
      console.log(JSON.stringify([a.default(), a.default(), b.default()]));`;
    const printed = succeed(process.execPath, ['--input-type=module', '-e', script]);
    rng('default');
    const [first, second] = [rand(), rand()];
    expect(JSON.parse(printed).flat()).toEqual([1, first, 2, second, 1, first]);
  });
});

it('declares types that accept right calls and refuse wrong ones', async () => {
  await (built.js ??= load('js'));
  expect(readFileSync(at('js/index.d.mts'), 'utf8')).toContain('/** Counts its calls. */');
  writeFileSync(
    at('use.mts'),
    `import next, * as m from './js/index.mjs';
    import { fitdist, makedist } from ${JSON.stringify(`${ROOT}src/engine/index.js`)};
    const numbers: number[] = [next()[0], m.median(fitdist([1], 'Exponential')), m.fit([1]).mu];
    makedist(m.fit(new Float64Array(2))).mean();
    const x: Float64Array = m.copies(numbers, new Int16Array(1), new Float64Array(1))[0];
    m.choose('none');
    m.constants('four', { scale: 2, at: [0, 1] }, x);
    // @ts-expect-error
    m.constants('five', { scale: 2, at: [0, 1] }, x);
    // @ts-expect-error
    m.scale(x, Object.freeze([1, 2]));`,
  );
  expect(typeErrorsIn([at('use.mts'), at('js/index.d.mts')])).toBe('');
});
