import { type Block, LANES, newBlock, newTailBlock } from './block.js';
import { log } from './elementary.js';
import { betaTails } from './incomplete-beta-block.js';
import { betaGap, type BetaShape, betaShape, betaTail, powerLaw } from './incomplete-beta.js';
import { invertTails } from './invert-tail-block.js';
import { type Guide, invertTail, POWER_LAW_DEPTH, type Root, type Slopes } from './invert-tail.js';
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

function betaGuide({ a, b, p, q }: BetaShape): Guide {
  const zero = nearEnd(a, b);
  const one = nearEnd(b, a);
  const variance = 1 / a + 1 / b;
  const offset = saddleOffset(betaCoefficients(p, q), variance);
  const isPeaked = variance <= GUESSING_VARIANCE;
  const reach = isPeaked ? -2.5 : -0.7;
  const centre = isPeaked ? a / b : (a + 1) / (b + 1);
  // Equal shapes put the median at the centre.
  const logMedianTail = a === b ? -Math.LN2 : NaN;
  return {
    exactLog(logLower, logUpper) {
      const logX = zero.logPower(logLower);
      const logY = one.logPower(logUpper);
      const nearOne = logY + one.logRate < POWER_LAW_DEPTH ? -logY : NaN;
      const nearEither = logX + zero.logRate < POWER_LAW_DEPTH ? logX : nearOne;
      return logLower === logMedianTail ? 0 : nearEither;
    },
    region(logLower, logUpper) {
      const fromZero = zero.logPower(logLower) + zero.logRate;
      const fromOne = one.logPower(logUpper) + one.logRate;
      const isLow = fromZero < fromOne;
      return (isLow ? fromZero : fromOne) < reach ? (isLow ? 1 : -1) : 0;
    },
    exponent(region, logLower, logUpper) {
      const nearEither = region > 0 ? zero.logPower(logLower) : one.logPower(logUpper);
      const inner = offset(logLower, logUpper);
      return region !== 0 ? nearEither : isPeaked ? inner : 0;
    },
    guess(region, power) {
      const odds = power * (1 + (power * (a + b)) / ((region > 0 ? a : b) + 1));
      return region === 0 ? centre * power : region > 0 ? odds : 1 / odds;
    },
  };
}

function slopesAt(shape: BetaShape, x: number, y: number): Slopes {
  const bend = -(shape.a * y * x + shape.b * x * y);
  return { score: -betaGap(shape, x, y), bend, twist: bend * (y - x) };
}

/**
 * The odds x / (1 − x) at the given lower and upper tails, of which the smaller is taken to be
 * exact. Odds keep the digits of both x and 1 − x.
 */
export function betaOddsQuantile(a: number, b: number): (lower: number, upper: number) => Root {
  const shape = betaShape(a, b);
  const guide = betaGuide(shape);
  const probeAt = (odds: number): readonly [Tail, Slopes] => {
    const y = 1 / (1 + odds);
    return [betaTail(shape, odds * y, y), slopesAt(shape, odds * y, y)];
  };
  return (lower, upper) => invertTail(guide, probeAt, lower, upper);
}

/** Replaces each lane's lower tail by the value of betaOddsQuantile. */
export function betaOddsQuantiles(a: number, b: number): (values: Block) => void {
  const shape = betaShape(a, b);
  const xs = newBlock();
  const ys = newBlock();
  const tails = newTailBlock();
  const fill = betaTails(shape, tails);
  const probeAll = (odds: Block): void => {
    for (let lane = 0; lane < LANES; lane++) {
      ys[lane] = 1 / (1 + odds[lane]);
      xs[lane] = odds[lane] * ys[lane];
    }
    fill(xs, ys);
  };
  return invertTails(betaGuide(shape), tails, probeAll, (lane) =>
    slopesAt(shape, xs[lane], ys[lane]),
  );
}
