import { type Block, LANES, newBlock, newTailBlock, tailIn } from './block.js';
import { exp, log } from './elementary.js';
import { betaTails } from './incomplete-beta-block.js';
import { betaGap, type BetaShape, betaShape, betaTail, powerLaw } from './incomplete-beta.js';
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
import { betaCoefficients, GUESSING_VARIANCE, saddleOffset } from './saddle.js';
import type { Tail } from './tail.js';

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

interface Start {
  /** Whether logOdds is the answer: a power law holds to rounding, or it is the centre of symmetry. */
  readonly isExact: boolean;
  readonly logOdds: number;
  readonly guess: number;
}

function starting({ a, b, p, q }: BetaShape): (lower: number, upper: number) => Start {
  const zero = nearEnd(a, b);
  const one = nearEnd(b, a);
  const variance = 1 / a + 1 / b;
  const offset = saddleOffset(betaCoefficients(p, q), variance);
  const isPeaked = variance <= GUESSING_VARIANCE;
  const reach = isPeaked ? -2.5 : -0.7;
  return (lower, upper) => {
    const logX = zero.logPower(logOfSmaller(lower, upper));
    const logY = one.logPower(logOfSmaller(upper, lower));
    const fromZero = logX + zero.logRate;
    const fromOne = logY + one.logRate;
    const isLow = fromZero < fromOne;
    const depth = isLow ? fromZero : fromOne;
    const isNearEnd = depth < reach;
    const power = exp(isNearEnd ? (isLow ? logX : logY) : isPeaked ? offset(lower, upper) : 0);
    const odds = power * (1 + (power * (a + b)) / ((isLow ? a : b) + 1));
    const centre = isPeaked ? a / b : (a + 1) / (b + 1);
    const isMedian = a === b && lower === upper;
    return {
      isExact: isMedian || depth < POWER_LAW_DEPTH,
      logOdds: isMedian ? 0 : isLow ? logX : -logY,
      guess: isNearEnd ? (isLow ? odds : 1 / odds) : centre * power,
    };
  };
}

function probe(shape: BetaShape, x: number, y: number, tail: Tail): Probe {
  const bend = -(shape.a * y * x + shape.b * x * y);
  return { tail, score: -betaGap(shape, x, y), bend, twist: bend * (y - x) };
}

/**
 * The odds x / (1 − x) at the given lower and upper tails, of which the smaller is taken to be
 * exact. Odds keep the digits of both x and 1 − x.
 */
export function betaOddsQuantile(a: number, b: number): (lower: number, upper: number) => Root {
  const shape = betaShape(a, b);
  const startAt = starting(shape);
  const probeAt = (odds: number): Probe => {
    const y = 1 / (1 + odds);
    return probe(shape, odds * y, y, betaTail(shape, odds * y, y));
  };
  return (lower, upper) => {
    if (!(lower > 0 && upper > 0)) {
      return rootFromLog(lower === 0 ? -Infinity : upper === 0 ? Infinity : NaN);
    }
    const { isExact, logOdds, guess } = startAt(lower, upper);
    return isExact ? rootFromLog(logOdds) : rootFromValue(invertTail(probeAt, lower, upper, guess));
  };
}

/** Replaces each lane's lower tail by the value of betaOddsQuantile. */
export function betaOddsQuantiles(a: number, b: number): (values: Block) => void {
  const shape = betaShape(a, b);
  const startAt = starting(shape);
  const xs = newBlock();
  const ys = newBlock();
  const tails = newTailBlock();
  const fill = betaTails(shape, tails);
  return invertTails(
    (lower, upper) => {
      const { isExact, guess } = startAt(lower, upper);
      return isExact ? NaN : guess;
    },
    (odds) => {
      for (let lane = 0; lane < LANES; lane++) {
        ys[lane] = 1 / (1 + odds[lane]);
        xs[lane] = odds[lane] * ys[lane];
      }
      fill(xs, ys);
    },
    (lane) => probe(shape, xs[lane], ys[lane], tailIn(tails, lane)),
  );
}
