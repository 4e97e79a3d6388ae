import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../dist/src/engine/family-table.js';
import * as engine from '../../dist/src/engine/index.js';
import { EDGES } from '../../dist/src/engine/math/generated/ziggurat.js';
import { isAccepted, isAcceptedByWord } from '../../dist/src/engine/random/gamma.js';
import { isUnderBell } from '../../dist/src/engine/random/normal.js';
import { nextWord } from '../../dist/src/engine/random/twister.js';
import { loadSingle } from '../../tools/single/engine.js';
import { chooser, NAMES, parametersOf } from '../floats/members.js';

const FILLED = NAMES.filter((name) => FAMILIES[name].fillDraws && name !== 'T');

/** Seeds whose stream soon has a word below 2⁸, and that word's place. */
const SMALL_WORDS = [
  [13406, 194],
  [164517, 168],
];

describe.each([
  ['doubles', engine, FAMILIES],
  ['floats', loadSingle('engine/index.js'), loadSingle('engine/family-table.js').FAMILIES],
])('in %s', (_, { rand, random, rng }, families) => {
  /** Whether the family filled the array. If it declines, it must leave the stream alone. */
  function expectSameDraws(name, parameters, count, seed, skipped) {
    const restart = () => {
      rng(seed);
      rand(skipped, 1);
    };
    const filled = new Float64Array(count);
    restart();
    const hasFilled = families[name].fillDraws(parameters, filled);
    const found = [...(hasFilled ? filled : []), rand()];
    restart();
    const wanted = [...(hasFilled ? random(name, ...parameters, count, 1).data : []), rand()];
    const wrong = wanted.findIndex((draw, i) => !Object.is(draw, found[i]));
    expect(wrong, `${name}(${parameters})`).toBe(-1);
    return hasFilled;
  }

  test.each(FILLED)('an array of %s has the bits and the words of single draws', (name) => {
    const choose = chooser(1);
    const filled = [32, 33, 95, 400].map((count, i) => {
      const parameters = parametersOf(name, choose, { shapes: 3, scales: 1e3 });
      return expectSameDraws(name, parameters, count, i, 100 * i + 11);
    });
    expect(filled).toContain(true);
  });

  test.each([0.05, 0.125, 0.3125, 0.75, 1, 1.25, 30, 3e4, 2 ** 100])('so at a shape of %d', (a) => {
    const filled = [
      expectSameDraws('Gamma', [a, 2], 4000, 5, 0),
      expectSameDraws('Beta', [0.5, a], 1000, 6, 311),
    ];
    if (a > 0.3) expect(filled).toEqual([true, true]);
  });

  test('so wherever a word falls that might start a uniform draw of zero', () => {
    for (const [seed, place] of SMALL_WORDS) {
      for (let skipped = place / 2 - 6; skipped <= place / 2; skipped++) {
        for (const a of [0.5, 2]) expectSameDraws('Gamma', [a, 1], 32, seed, skipped);
        expectSameDraws('Exponential', [1], 32, seed, skipped);
      }
    }
  });

  test('so at a scale of zero', () => {
    for (const name of ['Normal', 'Lognormal', 'Gamma', 'ExtremeValue', 'HalfNormal', 'Logistic'])
      expectSameDraws(name, [2, 0], 40, 1, 0);
  });
});

test.each(SMALL_WORDS)('seed %d has a small word at %d', (seed, place) => {
  engine.rng(seed);
  expect(Array.from({ length: place + 1 }, nextWord)[place]).toBeLessThan(256);
});

const NEARBY = [1e-9, 1e-6, 1e-4, 1e-3, 0.01, 0.1, 0.5].flatMap((gap) => [1 - gap, 1 + gap]);

test("the bounds of the ziggurat's wedges decide as the bell does", () => {
  const bell = (x) => Math.exp(-0.5 * x * x);
  const wrong = [];
  for (let layer = 1; layer < 256; layer++) {
    const [inner, outer] = [EDGES[layer - 1], EDGES[layer]];
    for (let share = 0.05; share < 1; share += 0.1) {
      const x = inner + share * (outer - inner);
      const limit = (bell(x) - bell(outer)) / (bell(inner) - bell(outer));
      for (const u of NEARBY.map((factor) => factor * limit))
        if (isUnderBell(layer, x, u) !== u < limit) wrong.push([layer, x, u]);
    }
  }
  expect(wrong).toEqual([]);
});

test("the bounds of a gamma draw's test decide as its logarithms do", () => {
  const wrong = [];
  for (const d of [2 / 3, 1, 2.5, 40, 1e4]) {
    for (let z = -6; z < 8; z += 0.03) {
      const t = z / (3 * Math.sqrt(d));
      if (t <= -1) continue;
      const limit = Math.exp(0.5 * z * z + d * (1 - (1 + t) ** 3 + 3 * Math.log1p(t)));
      for (const u of NEARBY.map((factor) => factor * limit).filter((one) => one < 1)) {
        const isByWord = isAcceptedByWord(Math.floor(u * 2 ** 32), d, t);
        if (isAccepted(u, d, t) !== u < limit || (isByWord && u > limit)) wrong.push([d, z, u]);
      }
    }
  }
  expect(wrong).toEqual([]);
});
