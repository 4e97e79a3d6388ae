import { type Block, newTailBlock } from './block.js';
import { log } from './elementary.js';
import { gammaTails } from './incomplete-gamma-block.js';
import { gammaShape, gammaTail } from './incomplete-gamma.js';
import { type Guide, invertTail, POWER_LAW_DEPTH, type Root } from './invert-tail.js';
import { invertTails } from './invert-tail-block.js';
import { logFactorial } from './log-gamma.js';
import { gammaCoefficients, GUESSING_VARIANCE, saddleOffset } from './saddle.js';
import type { Pearson } from './short-move.js';

/** The lower tail starts as xᵃ / Γ(1 + a), and that series can be inverted. */
function gammaGuide(a: number): Guide {
  const logScale = logFactorial(a);
  const offset = saddleOffset(gammaCoefficients, 1 / a);
  const isPeaked = 1 / a <= GUESSING_VARIANCE;
  const reach = log((isPeaked ? 0.1 : 0.6) * (a + 1));
  const centre = isPeaked ? a : a + 1;
  const quadratic = 1.5 - 0.5 / (a + 2);
  return {
    isPeaked,
    outset(logLower, logUpper) {
      const logPower = (logLower + logScale) / a;
      const isLow = logPower < reach;
      return {
        exactLog: logPower < POWER_LAW_DEPTH ? logPower : NaN,
        region: isLow ? 1 : 0,
        exponent: isLow ? logPower : isPeaked ? offset(logLower, logUpper) : 0,
      };
    },
    guess(region, power) {
      const share = power / (a + 1);
      return power * (region > 0 ? 1 + share * (1 + share * quadratic) : centre);
    },
  };
}

const lawAt = (a: number, x: number): Pearson => ({ score: a - x, decay: x, share: 0 });

/** The x with the given lower and upper tails, of which the smaller is taken to be exact. */
export function gammaQuantile(a: number): (lower: number, upper: number) => Root {
  const shape = gammaShape(a);
  const guide = gammaGuide(a);
  return (lower, upper) =>
    invertTail(guide, (x) => ({ tail: gammaTail(shape, x), law: lawAt(a, x) }), lower, upper);
}

/** Replaces each lane's lower tail by the value of gammaQuantile. */
export function gammaQuantiles(a: number): (values: Block) => void {
  const tails = newTailBlock();
  return invertTails(gammaGuide(a), tails, gammaTails(a, tails), (_, x) => lawAt(a, x));
}
