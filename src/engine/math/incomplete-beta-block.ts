/** betaTail for a block. Each method runs on every lane, with a zero where it does not apply. */
import {
  type Block,
  isModerate,
  LANES,
  newBlock,
  setTail,
  setTailIf,
  type TailBlock,
} from './block.js';
import {
  betaGap,
  type BetaShape,
  fractionPoint,
  fractionTerm,
  fractionWeights,
  smallBetaTail,
} from './incomplete-beta.js';
import { continuedFractions, SMALL_SHAPE, smallShapeSums } from './recurrences.js';
import { betaCoefficients, isNearSaddle, saddleTails, unitDeviance } from './saddle.js';

/** Sets the lanes whose tail lies next to a small shape. */
function smallShapeTails(
  shape: BetaShape,
  gaps: Block,
  tails: TailBlock,
): (xs: Block, ys: Block, isUpper: boolean) => void {
  const distances = newBlock();
  const sums = newBlock();
  const sumSeries = smallShapeSums();
  return (xs, ys, isUpper) => {
    const near = isUpper ? shape.b : shape.a;
    const far = isUpper ? shape.a : shape.b;
    if (near >= SMALL_SHAPE) return;
    const law = isUpper ? shape.nearOne : shape.nearZero;
    for (let lane = 0; lane < LANES; lane++) {
      const x = xs[lane];
      const y = ys[lane];
      const applies = isUpper ? gaps[lane] > y - x : gaps[lane] <= y - x;
      distances[lane] = applies ? (isUpper ? y : x) : 0;
    }
    sumSeries(near, (n, lane) => (n - far) * distances[lane], sums);
    for (let lane = 0; lane < LANES; lane++) {
      const tail = smallBetaTail(isUpper, near, far, distances[lane], law, sums[lane]);
      setTailIf(distances[lane] > 0, tails, lane, tail);
    }
  };
}

/** Fills `tails` at the points with the given x and y = 1 − x. */
export function betaTails(shape: BetaShape, tails: TailBlock): (xs: Block, ys: Block) => void {
  const { a, b, p, q, peak } = shape;
  const variance = 1 / a + 1 / b;
  const isUsable = isModerate(a) && isModerate(b);
  const gaps = newBlock();
  const depths = newBlock();
  const units = newBlock();
  const scaled = newBlock();
  const starts = newBlock();
  const strides = newBlock();
  const fractions = newBlock();
  const setSaddleTails = saddleTails(betaCoefficients(p, q), variance, peak);
  const setSmallShapeTails = smallShapeTails(shape, gaps, tails);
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
    for (let lane = 0; lane < LANES; lane++) {
      const x = xs[lane];
      const y = ys[lane];
      const gap = isUsable && isModerate(x) && isModerate(y) ? betaGap(shape, x, y) : NaN;
      gaps[lane] = gap;
      depths[lane] = a * unitDeviance(gap / a, x / p) + b * unitDeviance(-gap / b, y / q);
    }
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
      const isIterated = near >= SMALL_SHAPE && !isNearSaddle(variance, depths[lane]);
      tails.isUpper[lane] = isUpper ? 1 : 0;
      units[lane] = point.unit;
      scaled[lane] = isIterated ? point.scaled : 0;
      starts[lane] = point.start;
      strides[lane] = point.stride;
      fractions[lane] = (isUpper ? b / (b + 1) : a / (a + 1)) * point.start;
    }
    solveFractions(fractions);
    for (let lane = 0; lane < LANES; lane++) {
      const isUpper = tails.isUpper[lane] === 1;
      const factor = peak * (units[lane] / fractions[lane]);
      setTail(tails, lane, { isUpper, exponent: -depths[lane], factor, slope: peak });
    }
    setSaddleTails(depths, gaps, tails);
    for (let side = 0; side < 2; side++) setSmallShapeTails(xs, ys, side === 1);
  };
}
