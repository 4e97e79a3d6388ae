/** gammaTail for a block. Each method runs on every lane, with a zero where it does not apply. */
import { failToConverge } from '../errors.js';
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
import { gammaShape, legendreTerm, LOST_IN_SUM, smallGammaShape } from './incomplete-gamma.js';
import { continuedFractions, MAX_TERMS } from './recurrences.js';
import { gammaCoefficients, isNearSaddle, saddleTails, unitDeviance } from './saddle.js';
import { SMALL_SHAPE, smallShapeTails } from './small-shape.js';

/** Fills each lane with Σ xⁿ / ((a + 1) … (a + n)). */
function risingSums(a: number, points: Block): (sums: Block) => void {
  const terms = newBlock();
  return (sums) => {
    terms.fill(1);
    sums.fill(1);
    let pending = 1;
    for (let n = 1; n < MAX_TERMS && pending !== 0; n += 2) {
      pending = 0;
      for (let lane = 0; lane < LANES; lane++) {
        const odd = terms[lane] * (points[lane] * (1 / (a + n)));
        const even = odd * (points[lane] * (1 / (a + (n + 1))));
        const sum = sums[lane] + odd + even;
        const goesOn = even > LOST_IN_SUM * sum;
        sums[lane] = sum;
        // Subnormal terms would be slow.
        terms[lane] = goesOn ? even : 0;
        pending |= goesOn ? 1 : 0;
      }
    }
    if (pending !== 0) failToConverge();
  };
}

/** Fills `tails` at the given points. */
export function gammaTails(a: number, tails: TailBlock): (points: Block) => void {
  const shape = gammaShape(a);
  const { peak, reach } = shape;
  const xs = newBlock();
  const gaps = newBlock();
  const depths = newBlock();
  const lowPoints = newBlock();
  const units = newBlock();
  const sums = newBlock();
  const fractions = newBlock();
  const sumRising = risingSums(a, lowPoints);
  const setSmallShapeTails = smallShapeTails(tails);
  const solveFractions = continuedFractions((n) => (lane) => legendreTerm(a, n, units[lane]));
  const setSaddleTails = saddleTails(gammaCoefficients, 1 / a, peak);

  return (points) => {
    mapLanes(points, moderateOrNaN, xs);
    if (!isModerate(a)) xs.fill(NaN);
    mapLanes(xs, (x) => a * unitDeviance((x - a) / a, x / a), depths);
    for (let lane = 0; lane < LANES; lane++) {
      const x = xs[lane];
      const gap = isNearSaddle(1 / a, depths[lane]) ? NaN : x - a;
      gaps[lane] = x - a;
      lowPoints[lane] = gap <= reach ? x : 0;
      units[lane] = gap > reach ? 1 / (gap + 1) : 0;
    }
    fractions.fill(1);
    if (a >= SMALL_SHAPE) sumRising(sums);
    solveFractions(fractions);
    for (let lane = 0; lane < LANES; lane++) {
      const isUpper = gaps[lane] > reach;
      const ratio = (isUpper ? units[lane] : sums[lane]) / (isUpper ? fractions[lane] : a);
      setTail(tails, lane, { isUpper, exponent: -depths[lane], factor: peak * ratio, slope: peak });
    }
    setSaddleTails(depths, gaps, tails);
    if (a < SMALL_SHAPE) setSmallShapeTails(smallGammaShape(shape), lowPoints);
  };
}
