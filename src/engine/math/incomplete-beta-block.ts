/** betaTail for a block. Each method runs on every lane, with a zero where it does not apply. */
import {
  type Block,
  isModerate,
  LANES,
  mapLanes,
  moderateOrNaN,
  newBlock,
  setTail,
  type TailBlock,
} from './block.js';
import {
  betaGap,
  type BetaShape,
  fractionPoint,
  fractionTerm,
  fractionWeights,
  smallBetaShape,
} from './incomplete-beta.js';
import { continuedFractions } from './recurrences.js';
import { betaCoefficients, isNearSaddle, saddleTails, unitDeviance } from './saddle.js';
import { SMALL_SHAPE, smallShapeTails } from './small-shape.js';

/** Fills `tails` at the points with the given x and y = 1 − x, which it may turn into NaN. */
export function betaTails(shape: BetaShape, tails: TailBlock): (xs: Block, ys: Block) => void {
  const { a, b, p, q, peak } = shape;
  const variance = 1 / a + 1 / b;
  const gaps = newBlock();
  const depths = newBlock();
  const units = newBlock();
  const scaled = newBlock();
  const starts = newBlock();
  const strides = newBlock();
  const fractions = newBlock();
  const distances = newBlock();
  const setSaddleTails = saddleTails(betaCoefficients(p, q), variance, peak);
  const setSmallShapeTails = smallShapeTails(tails);
  const solveFractions = continuedFractions((n) => {
    const lower = fractionWeights(a, b, n);
    const upper = fractionWeights(b, a, n);
    return (lane) => {
      const isUpper = tails.isUpper[lane] === 1;
      const weights = {
        square: isUpper ? upper.square : lower.square,
        linear: isUpper ? upper.linear : lower.linear,
        share: isUpper ? upper.share : lower.share,
      };
      const point = {
        unit: units[lane],
        scaled: scaled[lane],
        start: starts[lane],
        stride: strides[lane],
      };
      return fractionTerm(weights, point, n);
    };
  });

  return (xs, ys) => {
    mapLanes(xs, moderateOrNaN, xs);
    mapLanes(ys, moderateOrNaN, ys);
    if (!(isModerate(a) && isModerate(b))) xs.fill(NaN);
    for (let lane = 0; lane < LANES; lane++) {
      // The product spreads a NaN in either, and adds zero otherwise.
      gaps[lane] = betaGap(shape, xs[lane], ys[lane]) + 0 * xs[lane] * ys[lane];
    }
    for (let lane = 0; lane < LANES; lane++)
      depths[lane] = a * unitDeviance(gaps[lane] / a, xs[lane] / p);
    for (let lane = 0; lane < LANES; lane++)
      depths[lane] += b * unitDeviance(-gaps[lane] / b, ys[lane] / q);
    for (let lane = 0; lane < LANES; lane++) {
      const x = xs[lane];
      const y = ys[lane];
      const gap = gaps[lane];
      const isUpper = gap > y - x;
      const near = isUpper ? b : a;
      const point = fractionPoint(
        isUpper ? a : b,
        isUpper ? y : x,
        isUpper ? x : y,
        isUpper ? gap : -gap,
      );
      tails.isUpper[lane] = isUpper ? 1 : 0;
      units[lane] = point.unit;
      scaled[lane] = near < SMALL_SHAPE ? 0 : point.scaled;
      starts[lane] = point.start;
      strides[lane] = point.stride;
      fractions[lane] = (isUpper ? b / (b + 1) : a / (a + 1)) * point.start;
    }
    for (let lane = 0; lane < LANES; lane++) {
      if (isNearSaddle(variance, depths[lane])) scaled[lane] = 0;
    }
    solveFractions(fractions);
    for (let lane = 0; lane < LANES; lane++) {
      const isUpper = tails.isUpper[lane] === 1;
      const factor = peak * (units[lane] / fractions[lane]);
      setTail(tails, lane, { isUpper, exponent: -depths[lane], factor, slope: peak });
    }
    setSaddleTails(depths, gaps, tails);
    for (let side = 0; side < 2; side++) {
      const end = smallBetaShape(shape, side === 1);
      if (end.a >= SMALL_SHAPE) continue;
      for (let lane = 0; lane < LANES; lane++) {
        const x = xs[lane];
        const y = ys[lane];
        const above = gaps[lane] > y - x ? y : 0;
        const below = gaps[lane] <= y - x ? x : 0;
        distances[lane] = end.isUpper ? above : below;
      }
      setSmallShapeTails(end, distances);
    }
  };
}
