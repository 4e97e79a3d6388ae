import { exp, log } from './elementary.js';
import { betaGap, betaShape, betaTail, powerLaw } from './incomplete-beta.js';
import {
  invertTail,
  logOfSmaller,
  POWER_LAW_DEPTH,
  type Probe,
  type Root,
  rootFromLog,
  rootFromValue,
} from './invert-tail.js';
import { betaCoefficients, GUESSING_VARIANCE, saddleOffset } from './saddle.js';

/** The x whose odds x / (1 − x) are given. */
export const fromOdds = (odds: number): number =>
  odds > 1 ? 1 - 1 / (1 + odds) : odds / (1 + odds);

/** The inverse of the power law that the lower tail starts as, and the scale on which it fails. */
function nearEnd(a: number, b: number): { logPower(logTail: number): number; logRate: number } {
  const { base, rest } = powerLaw(a, b);
  const logBase = log(base);
  return {
    logPower: (logTail) => (logTail - rest) / a - logBase,
    logRate: log(Math.max(1, (a + b) / (a + 1))),
  };
}

/**
 * The odds x / (1 − x) at the given lower and upper tails, of which the smaller is taken to be
 * exact. Odds keep the digits of both x and 1 − x.
 */
export function betaOddsQuantile(a: number, b: number): (lower: number, upper: number) => Root {
  const shape = betaShape(a, b);
  const zero = nearEnd(a, b);
  const one = nearEnd(b, a);
  const variance = 1 / a + 1 / b;
  const offset = saddleOffset(betaCoefficients(shape.p, shape.q), variance);
  const isPeaked = variance <= GUESSING_VARIANCE;
  const reach = isPeaked ? -2.5 : -0.7;

  const probeAt = (odds: number): Probe => {
    const y = 1 / (1 + odds);
    const x = odds * y;
    const bend = -(a * y * x + b * x * y);
    return {
      tail: betaTail(shape, x, y),
      score: -betaGap(shape, x, y),
      bend,
      twist: bend * (y - x),
    };
  };

  return (lower, upper) => {
    if (!(lower > 0 && upper > 0)) {
      return rootFromLog(lower === 0 ? -Infinity : upper === 0 ? Infinity : NaN);
    }
    if (a === b && lower === upper) return rootFromLog(0);
    const logX = zero.logPower(logOfSmaller(lower, upper));
    const logY = one.logPower(logOfSmaller(upper, lower));
    const fromZero = logX + zero.logRate;
    const fromOne = logY + one.logRate;
    if (fromZero < POWER_LAW_DEPTH) return rootFromLog(logX);
    if (fromOne < POWER_LAW_DEPTH) return rootFromLog(-logY);
    let guess = (a + 1) / (b + 1);
    if (Math.min(fromZero, fromOne) < reach) {
      const isLow = fromZero < fromOne;
      const power = exp(isLow ? logX : logY);
      const odds = power * (1 + (power * (a + b)) / ((isLow ? a : b) + 1));
      guess = isLow ? odds : 1 / odds;
    } else if (isPeaked) {
      guess = (a / b) * exp(offset(lower, upper));
    }
    return rootFromValue(invertTail(probeAt, lower, upper, guess));
  };
}
