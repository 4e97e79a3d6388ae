import { exp } from './elementary.js';
import { gammaShape, gammaTail } from './incomplete-gamma.js';
import {
  invertTail,
  logOfSmaller,
  POWER_LAW_DEPTH,
  type Probe,
  type Root,
  rootFromLog,
  rootFromValue,
} from './invert-tail.js';
import { logFactorial } from './log-gamma.js';
import { gammaCoefficients, GUESSING_VARIANCE, saddleOffset } from './saddle.js';

/** The x with the given lower and upper tails, of which the smaller is taken to be exact. */
export function gammaQuantile(a: number): (lower: number, upper: number) => Root {
  const shape = gammaShape(a);
  const logScale = logFactorial(a);
  const offset = saddleOffset(gammaCoefficients, 1 / a);
  const isPeaked = 1 / a <= GUESSING_VARIANCE;
  const quadratic = 1.5 - 0.5 / (a + 2);
  const probeAt = (x: number): Probe => ({
    tail: gammaTail(shape, x),
    score: a - x,
    bend: -x,
    twist: -x,
  });
  return (lower, upper) => {
    if (!(lower > 0 && upper > 0)) {
      return rootFromLog(lower === 0 ? -Infinity : upper === 0 ? Infinity : NaN);
    }
    // The lower tail starts as xᵃ / Γ(1 + a), and that series can be inverted.
    const logPower = (logOfSmaller(lower, upper) + logScale) / a;
    if (logPower < POWER_LAW_DEPTH) return rootFromLog(logPower);
    const power = exp(logPower);
    const share = power / (a + 1);
    const guess =
      share < (isPeaked ? 0.1 : 0.6)
        ? power * (1 + share * (1 + share * quadratic))
        : isPeaked
          ? a * exp(offset(lower, upper))
          : a + 1;
    return rootFromValue(invertTail(probeAt, lower, upper, guess));
  };
}
