import { type Block, LANES, newBlock, newTailBlock } from './block.js';
import { log } from './elementary.js';
import { betaTails } from './incomplete-beta-block.js';
import { betaGap, type BetaShape, betaShape, betaTail, type PowerLaw } from './incomplete-beta.js';
import { invertTails } from './invert-tail-block.js';
import { type Guide, invertTail, POWER_LAW_DEPTH, type Probe, type Root } from './invert-tail.js';
import { logBeta } from './log-gamma.js';
import { betaCoefficients, GUESSING_VARIANCE, saddleOffset } from './saddle.js';
import type { Pearson } from './short-move.js';
import { SMALL_SHAPE } from './small-shape.js';

/** The x whose odds x / (1 − x) are given. */
export const fromOdds = (odds: number): number =>
  odds > 1 ? 1 - 1 / (1 + odds) : odds / (1 + odds);

/** The inverse of the power law that the lower tail starts as, and the scale on which it fails. */
function nearEnd(
  a: number,
  b: number,
  small: PowerLaw,
  logScale: number,
): { logPower(logTail: number): number; logRate: number } {
  const rest = a < SMALL_SHAPE ? small.rest : -log(a) - logScale;
  const logBase = a < SMALL_SHAPE ? log(small.base) : 0;
  return {
    logPower: (logTail) => (logTail - rest) / a - logBase,
    logRate: b > 1 ? log((a + b) / (a + 1)) : 0,
  };
}

function betaGuide({ a, b, p, q, nearZero, nearOne }: BetaShape): Guide {
  const logScale = logBeta(a, b);
  const zero = nearEnd(a, b, nearZero, logScale);
  const one = nearEnd(b, a, nearOne, logScale);
  const variance = 1 / a + 1 / b;
  const offset = saddleOffset(betaCoefficients(p, q), variance);
  const isPeaked = variance <= GUESSING_VARIANCE;
  const reach = isPeaked ? 0.3 * variance - 2.5 : -0.7;
  const centre = isPeaked ? a / b : (a + 1) / (b + 1);
  // Equal shapes put the median at the centre.
  const logMedianTail = a === b ? -Math.LN2 : NaN;
  return {
    isPeaked,
    outset(logLower, logUpper) {
      const logX = zero.logPower(logLower);
      const logY = one.logPower(logUpper);
      const isLow = logX + zero.logRate < logY + one.logRate;
      const nearness = isLow ? logX + zero.logRate : logY + one.logRate;
      const exactLog = nearness < POWER_LAW_DEPTH ? (isLow ? logX : -logY) : NaN;
      const isNear = nearness < reach;
      return {
        exactLog: logLower === logMedianTail ? 0 : exactLog,
        region: isNear ? (isLow ? 1 : -1) : 0,
        exponent: isNear ? (isLow ? logX : logY) : isPeaked ? offset(logLower, logUpper) : 0,
      };
    },
    guess(region, power) {
      const odds = power * (1 + (power * (a + b)) / ((region > 0 ? a : b) + 1));
      return region === 0 ? centre * power : region > 0 ? odds : 1 / odds;
    },
  };
}

function lawAt({ b }: BetaShape, x: number, gap: number): Pearson {
  return { score: -gap, decay: (b + 1) * x, share: x };
}

/**
 * The odds x / (1 − x) at the given lower and upper tails, of which the smaller is taken to be
 * exact. Odds keep the digits of both x and 1 − x.
 */
export function betaOddsQuantile(a: number, b: number): (lower: number, upper: number) => Root {
  const shape = betaShape(a, b);
  const guide = betaGuide(shape);
  const probeAt = (odds: number): Probe => {
    const y = 1 / (1 + odds);
    const x = odds * y;
    return { tail: betaTail(shape, x, y), law: lawAt(shape, x, betaGap(shape, x, y)) };
  };
  return (lower, upper) => invertTail(guide, probeAt, lower, upper);
}

/** Replaces each lane's lower tail by the value of betaOddsQuantile. */
export function betaOddsQuantiles(a: number, b: number): (values: Block) => void {
  const shape = betaShape(a, b);
  const xs = newBlock();
  const ys = newBlock();
  const gaps = newBlock();
  const tails = newTailBlock();
  const fill = betaTails(shape, tails, gaps);
  const probeAll = (odds: Block): void => {
    for (let lane = 0; lane < LANES; lane++) {
      ys[lane] = 1 / (1 + odds[lane]);
      xs[lane] = odds[lane] * ys[lane];
    }
    fill(xs, ys);
  };
  return invertTails(betaGuide(shape), tails, probeAll, (lane) =>
    lawAt(shape, xs[lane], gaps[lane]),
  );
}
