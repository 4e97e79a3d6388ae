import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../dist/src/engine/family-table.js';
import { observedCovariance } from '../../dist/src/engine/fitting/maximum-likelihood.js';
import { readSample } from '../../dist/src/engine/fitting/sample.js';
import { fitdist, makedist, rng } from '../../dist/src/engine/index.js';
import { betaLower, betaUpper } from '../../dist/src/engine/math/special.js';

function draws(name, parameters, count) {
  rng(7);
  return Array.from({ length: count }, FAMILIES[name].sampler(parameters));
}

const estimateOf = (...inputs) => [...fitdist(...inputs).parameterValues];

function expectClose(actual, expected, share) {
  actual.forEach((value, i) => expect(Math.abs(value / expected[i] - 1)).toBeLessThan(share));
}

/** A move of a thousandth of a standard error, in any parameter, must lower the likelihood. */
function expectMaximum(logLikelihood, pd) {
  const estimate = [...pd.parameterValues];
  const top = logLikelihood(estimate);
  expect(-pd.negloglik() / top).toBeCloseTo(1, 9);
  estimate.forEach((value, i) => {
    for (const side of [-1e-3, 1e-3]) {
      const moved = estimate.with(i, value + side * Math.sqrt(pd.parameterCovariance[i][i]));
      expect(logLikelihood(moved)).toBeLessThan(top);
    }
  });
}

function likelihoodOf(name, data, censoring) {
  return (parameters) => {
    const [failed, survived] = ['logPdf', 'logSurvival'].map((f) => FAMILIES[name][f](parameters));
    return data.reduce((sum, x, i) => sum + (censoring?.[i] ? survived(x) : failed(x)), 0);
  };
}

const SAMPLES = [
  ['Gamma', [0.02, 3]],
  ['Gamma', [2.5, 40]],
  ['Gamma', [3e5, 1e-3]],
  ['Nakagami', [0.3, 2]],
  ['Nakagami', [60, 1e8]],
  ['tLocationScale', [5, 2, 0.1]],
  ['tLocationScale', [-3, 0.1, 1]],
  ['tLocationScale', [1e6, 20, 3]],
];

describe.each(SAMPLES)('%s %j', (name, truth) => {
  const sample = draws(name, truth, 200);

  test.each([0, 0.3])('with %d censored, is a maximum with the observed information', (share) => {
    const limit = FAMILIES[name].inverseSurvival(truth)(share);
    const data = sample.map((x) => Math.min(x, limit));
    const censoring = share > 0 ? sample.map((x) => x > limit) : undefined;
    const pd = fitdist(data, name, censoring && { censoring });
    expectMaximum(likelihoodOf(name, data, censoring), pd);
    const columns = readSample({ values: data, censoring, frequency: undefined });
    const numerical = observedCovariance(FAMILIES[name], columns, [...pd.parameterValues]);
    numerical.forEach((row, i) =>
      row.forEach((entry, j) => {
        const unit = Math.sqrt(numerical[i][i] * numerical[j][j]);
        // The differences cannot resolve a and b where only their product is well known.
        if (truth[0] !== 3e5)
          expect(pd.parameterCovariance[i][j] / unit).toBeCloseTo(entry / unit, 3);
      }),
    );
  });

  test('counts a frequency as repeats, and only rescales with the data', () => {
    const frequency = sample.map((_, i) => i % 3);
    const repeated = sample.flatMap((x, i) => Array(frequency[i]).fill(x));
    const estimate = estimateOf(repeated, name);
    expectClose(estimateOf(sample, name, { frequency }), estimate, 1e-7);
    const powers = { Gamma: [0, 1], Nakagami: [0, 2], tLocationScale: [1, 1, 0] }[name];
    for (const scale of [1e-100, 1e100]) {
      const scaled = estimateOf(
        repeated.map((x) => x * scale),
        name,
      );
      expectClose(
        scaled,
        estimate.map((value, i) => value * scale ** powers[i]),
        1e-7,
      );
    }
  });
});

test.each([[[0.2, 0.3]], [[2, 5]], [[0.05, 1e40]], [[4e3, 0.5]], [[1e5, 3e5]]])(
  'a Beta fit of %j is a maximum',
  (truth) => {
    const data = draws('Beta', truth, 200);
    expectMaximum(likelihoodOf('Beta', data), fitdist(data, 'Beta'));
  },
);

test('a Beta fit counts 0 and 1 as the tails beyond the nearest values it can tell', () => {
  const inside = draws('Beta', [0.5, 0.8], 50);
  const ends = (shapes) =>
    2 * Math.log(betaLower(2 ** -511, ...shapes)) + Math.log(betaUpper(1 - 2 ** -53, ...shapes));
  expectMaximum(
    (shapes) => likelihoodOf('Beta', inside)(shapes) + ends(shapes),
    fitdist([0, 1, 0, ...inside], 'Beta'),
  );
});

test("a Beta fit's covariance inverts the outer product of the scores", () => {
  const data = draws('Beta', [2, 5], 50);
  const pd = fitdist(data, 'Beta');
  const logPdf = (x, a, b) => Math.log(makedist('Beta', { a, b }).pdf(x));
  const scores = data.map((x) => [
    (logPdf(x, pd.a + 1e-5, pd.b) - logPdf(x, pd.a - 1e-5, pd.b)) / 2e-5,
    (logPdf(x, pd.a, pd.b + 1e-5) - logPdf(x, pd.a, pd.b - 1e-5)) / 2e-5,
  ]);
  const sum = (i, j) => scores.reduce((total, score) => total + score[i] * score[j], 0);
  const determinant = sum(0, 0) * sum(1, 1) - sum(0, 1) ** 2;
  const inverse = [sum(1, 1), -sum(0, 1), -sum(0, 1), sum(0, 0)].map((x) => x / determinant);
  expectClose(pd.parameterCovariance.flat(), inverse, 1e-6);
});

test('values that differ only in their last digits give the shapes of the normal limit', () => {
  const step = 2 ** -45;
  const data = [0.5 - step, 0.5, 0.5 + step];
  const shape = 0.25 / ((2 / 3) * step * step);
  expectClose(estimateOf(data, 'Gamma'), [shape, 0.5 / shape], 1e-9);
  expectClose(estimateOf(data, 'Nakagami'), [shape / 4, 0.25], 1e-9);
  expectClose(estimateOf(data, 'Beta'), [shape / 2, shape / 2], 1e-9);
  expectClose(estimateOf([1, 1 + 2 ** -52], 'Gamma'), [2 ** 106, 2 ** -106], 1e-9);
});

test.each([
  ['Gamma', [2, 2, 2], {}, 'degenerate-sample', /distinct/],
  ['Gamma', [0, 1, 2], {}, 'outside-support', /positive/],
  ['Gamma', [1, 2, 3], { censoring: [1, 1, 0] }, 'no-estimate', /largest/],
  ['Nakagami', [-1, 1, 2], {}, 'outside-support', /positive/],
  ['Nakagami', [1e200, 2e200], {}, 'no-estimate', /rescale/],
  ['Beta', [0.5, 1.5], {}, 'outside-support', /between 0 and 1/],
  ['Beta', [0.3, 0.3], {}, 'degenerate-sample', /distinct/],
  ['Beta', [0, 1, 1], {}, 'no-estimate', /every value/],
  ['Beta', [1, 1, 1 - 2 ** -53], {}, 'degenerate-sample', /too close/],
  ['Beta', [1, 1 - 2 ** -52, 1 - 2 ** -51], {}, 'degenerate-sample', /too close/],
  ['tLocationScale', [4], {}, 'degenerate-sample', /distinct/],
  ['tLocationScale', [1, 2, 3, 4, 5, 6], {}, 'no-estimate', /Normal/],
  ['tLocationScale', [1, 1, 1, 1, 1, 1, 1, 2, 5], {}, 'no-estimate', /sigma shrinks/],
])('%s refuses %j %j', (name, data, options, code, message) => {
  const error = expect.objectContaining({ code, message: expect.stringMatching(message) });
  expect(() => fitdist(data, name, options)).toThrow(error);
});
