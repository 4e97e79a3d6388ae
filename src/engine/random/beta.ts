import type { TwoPassSampler } from '../family.js';
import { isAlone } from '../intrinsics.js';
import { exp, log } from '../math/elementary.js';
import { UNDERFLOWING_SHAPE } from '../math/format.js';
import { combineWithGamma } from './arrays.js';
import { boostedSampler, gammaSampler, logGammaSampler } from './gamma.js';
import { uniform } from './uniform.js';

type Shapes = readonly [a: number, b: number];

/** Gamma draws, or where those could underflow, their logarithms times the smaller shape. */
function partSampler(shape: number, least: number): () => number {
  const draw = gammaSampler(shape);
  const drawLog = logGammaSampler(shape, least);
  return () => (least < UNDERFLOWING_SHAPE ? drawLog() : draw());
}

/** Halving is exact, and keeps the sum in range. */
const shareOf = (first: number, second: number): number =>
  (0.5 * first) / (0.5 * first + 0.5 * second);

/** g₁ / (g₁ + g₂) for gamma draws of shapes a and b. */
export const betaPasses: TwoPassSampler<Shapes> = {
  first: ([a, b]) => partSampler(a, Math.min(a, b)),
  second([a, b]) {
    const least = Math.min(a, b);
    const draw = partSampler(b, least);
    return (first) => {
      const second = draw();
      if (least >= UNDERFLOWING_SHAPE) return shareOf(first, second);
      const odds = exp(-Math.abs(first - second) / least);
      const smaller = odds / (1 + odds);
      return first < second ? smaller : 1 - smaller;
    };
  },
};

/** Both passes for one draw. */
export function betaSampler([a, b]: Shapes): () => number {
  const first = betaPasses.first([a, b]);
  const second = betaPasses.second([a, b]);
  const boostedA = boostedSampler(a);
  const boostedB = boostedSampler(b);
  return () => {
    if (isAlone() && Math.min(a, b) >= UNDERFLOWING_SHAPE) {
      // The same steps, in an order that lets a processor work on both powers at once.
      const x = boostedA();
      const u = a < 1 ? uniform() : 1;
      const y = boostedB();
      const v = b < 1 ? uniform() : 1;
      if (a >= 1 && b >= 1) return shareOf(x, y);
      const logU = a < 1 ? log(u) * (1 / a) : 0;
      const logV = b < 1 ? log(v) * (1 / b) : 0;
      return shareOf(a < 1 ? x * exp(logU) : x, b < 1 ? y * exp(logV) : y);
    }
    return second(first());
  };
}

export function fillBeta([a, b]: Shapes, draws: Float64Array): boolean {
  if (Math.min(a, b) < UNDERFLOWING_SHAPE) return false;
  combineWithGamma(a, draws, (_, first) => first);
  combineWithGamma(b, draws, shareOf);
  return true;
}
