/** Arguments that share memory, or are one object, mean the same in the js and node targets. */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, it } from 'vitest';
import { codegen } from '../../dist/src/codegen/index.js';
import { project } from '../support/project.js';
import { needTools } from '../support/tools.js';
import * as source from './sharing.ts';

const at = project();
const built = {};

async function load(target) {
  const file = fileURLToPath(new URL('sharing.ts', import.meta.url));
  await codegen({ file, target, out: at(target) });
  return createRequire(import.meta.url)(at(`${target}/index.mjs`));
}

const ramp = (length) => Float64Array.from({ length }, (_, i) => i + 1);
const twice = (value) => [value, value];
const viewsOf = (array, ...limits) => limits.map((pair) => array.subarray(...pair));
const withWords = (values) => [values, new Int32Array(values.buffer, 0, values.length).fill(7)];

// prettier-ignore
const CALLS = [
  ['reinterpret', 'two types over one buffer', () => withWords(ramp(2))],
  ['spread', 'two types over one buffer', () => withWords(ramp(40))],
  ['slide', 'views that overlap', () => viewsOf(ramp(40), [1], [0, 39])],
  ['sameViews', 'one array', () => twice(ramp(3))],
  ['sameViews', 'one empty array', () => twice(ramp(0))],
  ['sameViews', 'two empty arrays', () => [ramp(0), ramp(0)]],
  ['sameViews', 'a view of the start', () => viewsOf(ramp(3), [0], [0, 2])],
  ['sameViews', 'two views of the whole', () => viewsOf(ramp(3), [0], [0])],
  ['sameLists', 'one list', () => twice([1, 2])],
  ['sameLists', 'one empty list', () => twice([])],
  ['sameLists', 'two empty lists', () => [[], []]],
  ['sameRows', 'one list', () => twice([[1], [2]])],
  ['sameRows', 'equal lists', () => [[[1]], [[1]]]],
  ['sameRows', 'two empty lists', () => [[], []]],
  ['sameFlags', 'one list', () => twice([true])],
  ['sameFlags', 'two empty lists', () => [[], []]],
  ['positionOf', 'views of one row', () => ((rows) => [rows, rows[2]])(viewsOf(ramp(3), [0], [0, 0], [0]))],
  ['copyUnlessSame', 'one array', () => twice(ramp(3))],
  ['copyUnlessSame', 'a view of the start', () => viewsOf(ramp(3), [0], [0, 2])],
  ['samePoints', 'equal objects', () => [{ x: 1 }, { x: 1 }]],
];

describe.each(['js', 'node'])('the %s target', (target) => {
  let m;
  beforeEach(async (context) => {
    if (target === 'node') needTools(context, 'cc');
    m = await (built[target] ??= load(target));
  });

  it.each(CALLS)('agrees with the source in %s, given %s', (name, _, make) => {
    const [mine, theirs] = [make(), make()];
    expect([m[name](...mine), mine]).toEqual([source[name](...theirs), theirs]);
  });

  it('never gives a wrong answer where C cannot tell', () => {
    const calls = [
      [() => m.samePoints(...twice({ x: 1 })), true],
      [() => m.copyUnlessSame(...viewsOf(ramp(3), [0], [0])), false],
    ];
    for (const [call, answer] of calls) {
      if (target === 'js') expect(call()).toBe(answer);
      else expect(call).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
    }
  });
});
