import { type Block, newTailBlock, tailIn } from './block.js';
import { exp } from './elementary.js';
import { gammaTails } from './incomplete-gamma-block.js';
import { gammaShape, gammaTail } from './incomplete-gamma.js';
import {
  invertTail,
  invertTails,
  logOfSmaller,
  POWER_LAW_DEPTH,
  type Probe,
  type Root,
  rootFromLog,
  rootFromValue,
} from './invert-tail.js';
import { logFactorial } from './log-gamma.js';
import { gammaCoefficients, GUESSING_VARIANCE, saddleOffset } from './saddle.js';
import type { Tail } from './tail.js';

interface Start {
  /** log x by the power law xᵃ / Γ(1 + a) that the lower tail starts as. */
  readonly logPower: number;
  readonly guess: number;
}

function starting(a: number): (lower: number, upper: number) => Start {
  const logScale = logFactorial(a);
  const offset = saddleOffset(gammaCoefficients, 1 / a);
  const isPeaked = 1 / a <= GUESSING_VARIANCE;
  const quadratic = 1.5 - 0.5 / (a + 2);
  return (lower, upper) => {
    const logPower = (logOfSmaller(lower, upper) + logScale) / a;
    const power = exp(logPower);
    const share = power / (a + 1);
    const guess =
      share < (isPeaked ? 0.1 : 0.6)
        ? power * (1 + share * (1 + share * quadratic))
        : isPeaked
          ? a * exp(offset(lower, upper))
          : a + 1;
    return { logPower, guess };
  };
}

function probe(a: number, x: number, tail: Tail): Probe {
  return { tail, score: a - x, bend: -x, twist: -x };
}

/** The x with the given lower and upper tails, of which the smaller is taken to be exact. */
export function gammaQuantile(a: number): (lower: number, upper: number) => Root {
  const shape = gammaShape(a);
  const startAt = starting(a);
  const probeAt = (x: number): Probe => probe(a, x, gammaTail(shape, x));
  return (lower, upper) => {
    if (!(lower > 0 && upper > 0)) {
      return rootFromLog(lower === 0 ? -Infinity : upper === 0 ? Infinity : NaN);
    }
    const { logPower, guess } = startAt(lower, upper);
    if (logPower < POWER_LAW_DEPTH) return rootFromLog(logPower);
    return rootFromValue(invertTail(probeAt, lower, upper, guess));
  };
}

/** Replaces each lane's lower tail by the value of gammaQuantile. */
export function gammaQuantiles(a: number): (values: Block) => void {
  const tails = newTailBlock();
  const startAt = starting(a);
  return invertTails(
    (lower, upper) => {
      const { logPower, guess } = startAt(lower, upper);
      return logPower < POWER_LAW_DEPTH ? NaN : guess;
    },
    gammaTails(a, tails),
    (lane, x) => probe(a, x, tailIn(tails, lane)),
  );
}
