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
