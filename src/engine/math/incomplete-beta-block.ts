/** betaTail for a block. Each method runs on every lane, with a zero where it does not apply. */
import {
  type Block,
  isModerate,
  LANES,
  moderateOrNaN,
  newBlock,
  setTail,
  type TailBlock,
} from './block.js';
import {
  BETA_SADDLE_VARIANCE,
  betaGap,
  type BetaShape,
  fractionPoint,
  fractionTerm,
  type FractionWeights,
  fractionWeights,
  smallBetaShape,
} from './incomplete-beta.js';
import { unitDeviance } from './log.js';
import { continuedFractions } from './recurrences.js';
import { betaCoefficients, isNearSaddle, saddleTails } from './saddle.js';
import { SMALL_SHAPE, smallShapeTails } from './small-shape.js';

/** Most fractions end within so many terms, whose weights are kept from block to block. */
const KEPT_TERMS = 32;

function keptWeights(a: number, b: number): (n: number) => FractionWeights {
  const squares = new Float64Array(KEPT_TERMS);
  const starts = new Float64Array(KEPT_TERMS);
  const strides = new Float64Array(KEPT_TERMS);
  for (let i = 0; i < KEPT_TERMS; i++) {
    const { square, start, stride } = fractionWeights(a, b, i + 1);
    squares[i] = square;
    starts[i] = start;
    strides[i] = stride;
  }
  return (n) =>
    n > KEPT_TERMS
      ? fractionWeights(a, b, n)
      : { square: squares[n - 1], start: starts[n - 1], stride: strides[n - 1] };
}

/** Fills `tails`, and `gaps` with betaGap, at the points with the given x and y = 1 − x. */
export function betaTails(
  shape: BetaShape,
  tails: TailBlock,
  gaps: Block,
): (xs: Block, ys: Block) => void {
  const { a, b, p, q, peak } = shape;
  const variance = 1 / a + 1 / b;
  const hasSaddle = variance <= BETA_SADDLE_VARIANCE;
  const squares = newBlock();
  const starts = newBlock();
  const strides = newBlock();
  // These two wait in the tails until those are set.
  const units = tails.slope;
  const fractions = tails.factor;
  const lowerWeights = keptWeights(a, b);
  const upperWeights = keptWeights(b, a);
  const setSaddleTails = saddleTails(betaCoefficients(p, q), variance, peak);
  const setSmallShapeTails = smallShapeTails(tails);
  const solveFractions = continuedFractions((n) => {
    const lower = lowerWeights(n);
    const upper = upperWeights(n);
    return (lane) => {
      const isUpper = tails.isUpper[lane] === 1;
      const weights = {
        square: isUpper ? upper.square : lower.square,
        start: isUpper ? upper.start : lower.start,
        stride: isUpper ? upper.stride : lower.stride,
      };
      const point = { square: squares[lane], start: starts[lane], stride: strides[lane] };
      return fractionTerm(weights, point);
    };
  });

  return (xs, ys) => {
    for (let lane = 0; lane < LANES; lane++) {
      const [x, y] = [xs[lane], ys[lane]];
      // The product spreads a NaN, and adds zero otherwise.
      gaps[lane] = betaGap(shape, x, y) + 0 * moderateOrNaN(x < y ? x : y);
    }
    if (!(isModerate(a) && isModerate(b))) gaps.fill(NaN);
    const depths = tails.exponent;
    for (let lane = 0; lane < LANES; lane++)
      depths[lane] = a * unitDeviance(gaps[lane] / a, xs[lane] / p);
    for (let lane = 0; lane < LANES; lane++)
      depths[lane] += b * unitDeviance(-gaps[lane] / b, ys[lane] / q);
    for (let lane = 0; lane < LANES; lane++) {
      const [x, y, gap] = [xs[lane], ys[lane], gaps[lane]];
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
      fractions[lane] = (isUpper ? b / (b + 1) : a / (a + 1)) * point.start;
      squares[lane] = near < SMALL_SHAPE ? 0 : point.square;
      starts[lane] = point.start;
      strides[lane] = point.stride;
    }
    if (hasSaddle) {
      for (let lane = 0; lane < LANES; lane++) {
        const square = squares[lane];
        squares[lane] = isNearSaddle(variance, depths[lane]) ? 0 : square;
      }
    }
    solveFractions(fractions, LANES);
    for (let lane = 0; lane < LANES; lane++) {
      const isUpper = tails.isUpper[lane] === 1;
      const factor = peak * (units[lane] / fractions[lane]);
      setTail(tails, lane, { isUpper, exponent: -depths[lane], factor, slope: peak });
    }
    if (hasSaddle) setSaddleTails(gaps, tails, starts, strides);
    const distances = squares;
    for (let side = 0; side < 2; side++) {
      if ((side === 1 ? b : a) >= SMALL_SHAPE) continue;
      for (let lane = 0; lane < LANES; lane++) {
        const [x, y] = [xs[lane], ys[lane]];
        const above = gaps[lane] > y - x ? y : 0;
        const below = gaps[lane] <= y - x ? x : 0;
        distances[lane] = side === 1 ? above : below;
      }
      setSmallShapeTails(smallBetaShape(shape, side === 1), distances);
    }
  };
}
