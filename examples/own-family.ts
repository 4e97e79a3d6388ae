// A family that statcoder does not have, fitted to censored lifetimes and then truncated.
//
//   statcoder codegen examples/own-family.ts --args 'double[<=200], boolean[<=200], double' --verify
import { defineDistribution, fitdist } from 'statcoder';

/** Gompertz wear-out: the hazard starts at `rate` and grows by a factor of e every `ageing` hours. */
const gompertz = defineDistribution({
  name: 'Gompertz',
  parameters: {
    rate: { default: 1, domain: 'positive' },
    ageing: { default: 1, domain: 'positive' },
  },
  support: [0, Infinity],
  pdf: (t, { rate, ageing }) =>
    rate * Math.exp(t / ageing - rate * ageing * Math.expm1(t / ageing)),
  cdf: (t, { rate, ageing }) => -Math.expm1(-rate * ageing * Math.expm1(t / ageing)),
  // The rest is optional. Quantiles, moments, draws and the fit are worked out numerically.
  survival: (t, { rate, ageing }) => Math.exp(-rate * ageing * Math.expm1(t / ageing)),
  start: ({ mean, max }) => ({ rate: 0.5 / mean, ageing: max }),
});

/** Fits a fleet's lifetimes, and says how much longer a unit of the given age should last. */
export function remainingLife(hours: Float64Array, stillRunning: boolean[], age: number) {
  const life = fitdist(hours, gompertz, { censoring: stillRunning });
  const survivor = life.truncate(age, Infinity);
  return {
    rate: life.rate,
    ageing: life.ageing,
    meanRemaining: survivor.mean() - age,
    /** Nine such units in ten last at least this much longer. */
    safeRemaining: survivor.icdf(0.1) - age,
  };
}
