import { describe, expect, it } from 'vitest';
import { fitdist } from '../../dist/src/engine/index.js';
import { expectClose, expectError } from './support.js';

const FAMILIES = [
  'ExtremeValue',
  'Gumbel',
  'Logistic',
  'Loglogistic',
  'Lognormal',
  'Normal',
  'Weibull',
];
const HOURS = [12, 31, 7, 55, 23, 18, 41, 9, 27, 64, 15, 36];
/** Exact values, open ends, and widths on both sides of where a Normal takes its series. */
const WIDTHS = [0, 1e-7, 0.02, 0.08, 0.15, 0.3, 0.6, 3, 25, Infinity, 10, 0];
const MIXED = {
  lower: HOURS.map((x, i) => (i === 10 ? -Infinity : x)),
  upper: HOURS.map((x, i) => x + WIDTHS[i]),
};
/** Bounds that cut nothing off send a fit to the general method. */
const GENERALLY = { truncationBounds: [-Infinity, Infinity] };

function expectSameFit(actual, expected, tolerance, covarianceTolerance = tolerance) {
  expected.parameterValues.forEach((value, i) => {
    expectClose(actual.parameterValues[i], value, tolerance);
    expected.parameterCovariance[i].forEach((entry, j, row) => {
      const unit = Math.sqrt(row[i] * expected.parameterCovariance[j][j]);
      const miss = Math.abs(actual.parameterCovariance[i][j] - entry);
      expect(miss).toBeLessThan(covarianceTolerance * unit);
    });
  });
}

/** No neighbour within this share of either parameter is more likely. */
function expectMaximum(pd, name, data, options, share) {
  for (const i of [0, 1]) {
    for (const factor of [1 - share, 1 + share]) {
      const fixed = Object.fromEntries(
        pd.parameterNames.map((key, k) => [key, pd.parameterValues[k] * (k === i ? factor : 1)]),
      );
      expect(fitdist(data, name, { ...options, fixed }).negloglik()).toBeGreaterThan(
        pd.negloglik(),
      );
    }
  }
}

describe.each(FAMILIES)('intervals of %s', (name) => {
  it('agree with the general fit', () => {
    expectSameFit(fitdist(MIXED, name), fitdist(MIXED, name, GENERALLY), 1e-7, 1e-5);
  });

  it('agree with flags, however narrow', () => {
    const censoring = HOURS.map((x) => (x < 10 ? -1 : x > 50 ? 1 : 0));
    for (const width of [0, 1e-15, 1e-11, 1e-7]) {
      const lower = HOURS.map((x) => (x < 10 ? -Infinity : x > 50 ? x : x - x * width));
      const upper = HOURS.map((x) => (x > 50 ? Infinity : x < 10 ? x : x + x * width));
      expectSameFit(fitdist({ lower, upper }, name), fitdist(HOURS, name, { censoring }), 1e-10);
    }
  });

  it('reach a maximum with rows far out on both sides', () => {
    const data = { lower: [1, 99, 100, 101, 300], upper: [1.001, 100, 101, 102, 300.1] };
    const options = { frequency: [1, 1e7, 3e7, 1e7, 1] };
    expectMaximum(fitdist(data, name, options), name, data, options, 1e-5);
  });

  it('have no estimate where failures are no commoner at a later inspection', () => {
    const data = { lower: [-Infinity, 1, -Infinity, 2], upper: [1, Infinity, 2, Infinity] };
    for (const frequency of [
      [2, 1, 1, 2],
      [1, 1, 1, 1],
    ])
      expectError(() => fitdist(data, name, { frequency }), 'no-estimate', 'limit');
  });
});

it.each([
  ['Normal', [7.2, -Infinity, -Infinity], [12.2, 7.15, 10.5], [1e6, 1, 1]],
  [
    'ExtremeValue',
    [-Infinity, 10.89, 8.64, -Infinity],
    [13.18, Infinity, Infinity, 10.74],
    [1, 1e6, 1, 1],
  ],
  ['Weibull', [1.359, 0.6061, 0.8448], [1.443, Infinity, 0.8448], [1e6, 1, 1]],
  ['Loglogistic', [1.349, 0.934, 0.9849], [1.822, 1.261, 1.33], [1, 1, 1e6]],
  ['Gumbel', [7.091, 3.643, 6.469, 9.448], [12.09, 8.643, 11.47, 14.45], [1e6, 1e6, 1, 1]],
])('the general fit of %s hears a few rows beside a crowd', (name, lower, upper, frequency) => {
  const fit = (options) => fitdist({ lower, upper }, name, { frequency, ...options });
  expectSameFit(fit(GENERALLY), fit({}), 1e-4, 1e-2);
});
