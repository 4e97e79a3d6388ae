import { describe, expect, it } from 'vitest';
import * as doubles from '../../dist/src/engine/index.js';
import { loadSingle } from '../../tools/single/engine.js';
import { readCases } from '../reference/runner.js';
import { trialOf } from './reference.js';

const floats = loadSingle('engine/index.js');
const cases = readCases(new URL('../reference/cases.jsonl', import.meta.url)).filter(
  ({ family }) => family !== 'Stable',
);

describe('cases.jsonl in single precision', () => {
  it.each([...new Set(cases.map(({ family }) => family))])('%s', (wanted) => {
    const trials = cases
      .filter(({ family }) => family === wanted)
      .map((c) => ({ c, trial: trialOf(c) }))
      .filter(({ trial }) => trial);
    expect(trials.length).toBeGreaterThan(10);
    expect(trials.filter(({ trial }) => !(trial(floats) <= 1)).map(({ c }) => c)).toEqual([]);
  });
});

it('reports a value that is no float, and one that is 100 ulps out', () => {
  const trial = trialOf({
    kind: 'point',
    family: 'Normal',
    parameters: {},
    method: 'cdf',
    args: [1],
    expected: 0.8413447460685429,
    tolerance: 128 * 2 ** -52,
  });
  const off = { makedist: () => ({ cdf: () => Math.fround(0.8413447460685429 + 100 * 2 ** -24) }) };
  expect(trial(floats)).toBeLessThan(1);
  expect(trial(doubles)).toBeNaN();
  expect(trial(off)).toBeGreaterThan(1);
});

describe('the random stream', () => {
  const both = (draw) =>
    [floats, doubles].map((engine) => {
      engine.rng(7);
      return [...draw(engine).data];
    });

  it('gives rand the first 24 bits of its value in doubles', () => {
    const [cut, whole] = both((engine) => engine.rand(2000, 1));
    expect(cut).toEqual(whole.map((u) => Math.floor(u * 2 ** 24) / 2 ** 24));
  });

  it('never gives 0 or 1', () => {
    const { fractionOfWords } = loadSingle('engine/random/uniform.js');
    expect([fractionOfWords(0, 0), fractionOfWords(255, 0)]).toEqual([2 ** -25, 2 ** -25]);
    expect(fractionOfWords(2 ** 32 - 1, 2 ** 32 - 1)).toBe(1 - 2 ** -24);
  });

  it('gives randn its value in doubles, to a rounding', () => {
    const [near, exact] = both((engine) => engine.randn(25_000, 1));
    expect(Math.max(...exact.map(Math.abs))).toBeGreaterThan(3.66);
    expect(Math.max(...near.map((z, i) => Math.abs(z / exact[i] - 1)))).toBeLessThan(2 ** -22);
  });

  it.each([[6], [[-9e6, 7e6]]])('gives randi(%j) its value in doubles', (range) => {
    const [found, exact] = both((engine) => engine.randi(range, 1000, 1));
    expect(found).toEqual(exact);
  });

  it('refuses a range of randi whose numbers are not all floats', () => {
    expect(() => floats.randi(2e7)).toThrow('below 2^24');
    expect(() => floats.randi([-9e6, 9e6])).toThrow('fewer than 2^24');
  });
});

describe('a fit', () => {
  const normalScores = (count) =>
    doubles.norminv(Array.from({ length: count }, (_, i) => (i + 0.5) / count));

  it.each(['Normal', 'Exponential', 'InverseGaussian'])(
    'of %s keeps six digits over 60,000 rows',
    (name) => {
      const data = Float32Array.from({ length: 60_000 }, (_, i) => (i % 7 === 0 ? 0.3 : 0.1));
      const [found, exact] = [floats, doubles].map((engine) => engine.fitdist(data, name));
      found.parameterValues.forEach((value, i) =>
        expect(value / exact.parameterValues[i]).toBeCloseTo(1, 6),
      );
    },
  );

  it.each(['InverseGaussian', 'Rician'])(
    'of %s takes data that differ in their last digits',
    (name) => {
      const data = Float32Array.from(normalScores(50), (z) => 1000 + 1e-3 * z);
      const [found, exact] = [floats, doubles].map((engine) => engine.fitdist(data, name));
      found.parameterValues.forEach((value, i) =>
        expect(value / exact.parameterValues[i]).toBeCloseTo(1, 4),
      );
    },
  );

  it.each(['Lognormal', 'Gamma', 'Weibull'])(
    'of %s takes a few failures among a hundred million units',
    (name) => {
      const options = { frequency: [3, 5, 9, 11, 1e8], censoring: [0, 0, 0, 0, 1] };
      const [found, exact] = [floats, doubles].map((engine) =>
        engine.fitdist([10, 20, 35, 50, 60], name, options),
      );
      found.parameterValues.forEach((value, i) =>
        expect(Math.abs(value / exact.parameterValues[i] - 1)).toBeLessThan(2e-3),
      );
    },
  );

  it.each(['Weibull', 'Gumbel', 'Normal', 'Loglogistic'])(
    'of %s takes intervals of any width, and one that holds nearly every unit',
    (name) => {
      const lower = Float32Array.of(-Infinity, 7, 12, 18, 23, 31, 41, 55);
      const upper = Float32Array.of(9, 7, 12.001, 19, 26, 40, 1e30, Infinity);
      for (const [data, frequency, digits] of [
        [{ lower, upper }, undefined, 5],
        [{ lower: [3, 4, 5], upper: [4, 5, 7] }, [1, 1, 1e6], 4],
      ]) {
        const [found, exact] = [floats, doubles].map((engine) =>
          engine.fitdist(data, name, { frequency }),
        );
        found.parameterValues.forEach((value, i) =>
          expect(value / exact.parameterValues[i]).toBeCloseTo(1, digits),
        );
      }
    },
  );

  it('takes tolerances that floats cannot meet as the tightest that they can', () => {
    const data = Float32Array.from(normalScores(50), (z) => z + z * z * 0.1);
    const options = { tolX: 1e-14, tolFun: 1e-20 };
    const [found, exact] = [floats, doubles].map((engine) =>
      engine.fitdist(data, 'Logistic', { options }),
    );
    expect(found.sigma / exact.sigma).toBeCloseTo(1, 5);
  });

  it('says that floats are not enough where only doubles find a maximum', () => {
    const data = Float32Array.from([...normalScores(200), -2.665, 2.665]);
    expect(doubles.fitdist(data, 'tLocationScale').nu).toBeGreaterThan(1000);
    expect(() => floats.fitdist(data, 'tLocationScale')).toThrow('floats are not enough');
  });
});

it('refuses a moment that lies beyond the range of its density', () => {
  const { pdf, cdf } = floats;
  const own = floats.defineDistribution({
    name: 'Own',
    parameters: { sigma: 1 },
    support: [0, Infinity],
    pdf: (x, { sigma }) => pdf('Lognormal', x, 0, sigma),
    cdf: (x, { sigma }) => cdf('Lognormal', x, 0, sigma),
  });
  expect(floats.makedist(own, { sigma: 1 }).var() / (Math.E * (Math.E - 1))).toBeCloseTo(1, 4);
  expect(() => floats.makedist(own, { sigma: 5.5 }).var()).toThrow('floats are not enough');
});
