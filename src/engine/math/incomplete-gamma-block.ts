/** gammaTail for a block. Each method runs on the lanes that need it. */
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
import { chosenLanes, type LaneSolver } from './chosen-lanes.js';
import {
  gammaShape,
  legendreTerm,
  LOST_IN_SUM,
  pairWeight,
  smallGammaShape,
} from './incomplete-gamma.js';
import { unitDeviance } from './log.js';
import { continuedFractions, MAX_TERMS } from './recurrences.js';
import { gammaCoefficients, GREATEST_VARIANCE, isNearSaddle, saddleTails } from './saddle.js';
import { SMALL_SHAPE, smallShapeTails } from './small-shape.js';

/** Replaces each x by Σ xⁿ / ((a + 1) … (a + n)), eight terms at a time. */
function risingSums(a: number, points: Block): LaneSolver {
  const leads = newBlock();
  return (sums, count) => {
    for (let lane = 0; lane < count; lane++) {
      const x = sums[lane];
      points[lane] = x;
      leads[lane] = x;
      sums[lane] = 1;
    }
    for (let n = 1; n < MAX_TERMS; n += 8) {
      let pending = 0;
      for (let lane = 0; lane < count; lane++) {
        const x = points[lane];
        const square = x * x;
        const first = leads[lane] * pairWeight(a, n);
        const second = first * square * pairWeight(a, n + 2);
        const third = second * square * pairWeight(a, n + 4);
        const fourth = third * square * pairWeight(a, n + 6);
        const last = fourth * (a + (n + 7) + x);
        const sum =
          sums[lane] +
          first * (a + (n + 1) + x) +
          second * (a + (n + 3) + x) +
          third * (a + (n + 5) + x) +
          last;
        const goesOn = last > LOST_IN_SUM * sum;
        sums[lane] = sum;
        // Subnormal terms would be slow.
        leads[lane] = goesOn ? fourth * square : 0;
        pending |= goesOn ? 1 : 0;
      }
      if (pending === 0) return;
    }
    failToConverge();
  };
}

/** Replaces each x − a by the upper tail over xᵃ e⁻ˣ / Γ(a). */
function upperRatios(a: number, units: Block): LaneSolver {
  const solveFractions = continuedFractions((n) => (lane) => legendreTerm(a, n, units[lane]));
  return (values, count) => {
    for (let lane = 0; lane < count; lane++) {
      const gap = values[lane];
      const unit = 1 / (gap + 1);
      units[lane] = gap > 0 ? unit : 0;
      values[lane] = 1;
    }
    solveFractions(values, count);
    for (let lane = 0; lane < count; lane++) values[lane] = units[lane] / values[lane];
  };
}

/** Fills `tails` at the given points, which it may turn into NaN. */
export function gammaTails(a: number, tails: TailBlock): (points: Block) => void {
  const shape = gammaShape(a);
  const { peak, reach } = shape;
  const hasSaddle = 1 / a <= GREATEST_VARIANCE;
  const gaps = newBlock();
  const lowers = newBlock();
  const uppers = newBlock();
  const work = newBlock();
  const solveChosen = chosenLanes();
  const sumRising = risingSums(a, work);
  const solveUppers = upperRatios(a, work);
  const setSmallShapeTails = smallShapeTails(tails);
  const setSaddleTails = saddleTails(gammaCoefficients, 1 / a, peak);

  return (xs) => {
    mapLanes(xs, moderateOrNaN, xs);
    if (!isModerate(a)) xs.fill(NaN);
    mapLanes(xs, (x) => -(a * unitDeviance((x - a) / a, x / a)), tails.exponent);
    for (let lane = 0; lane < LANES; lane++) {
      const x = xs[lane];
      const isNear = isNearSaddle(hasSaddle ? 1 / a : NaN, -tails.exponent[lane]);
      const gap = isNear ? NaN : x - a;
      gaps[lane] = x - a;
      lowers[lane] = gap <= reach ? x : 0;
      uppers[lane] = gap > reach ? gap : 0;
    }
    if (a >= SMALL_SHAPE) solveChosen(lowers, sumRising);
    solveChosen(uppers, solveUppers);
    for (let lane = 0; lane < LANES; lane++) {
      const isUpper = gaps[lane] > reach;
      const [lower, upper] = [lowers[lane] / a, uppers[lane]];
      const factor = peak * (isUpper ? upper : lower);
      setTail(tails, lane, { isUpper, exponent: tails.exponent[lane], factor, slope: peak });
    }
    if (hasSaddle) setSaddleTails(gaps, tails, uppers, work);
    if (a < SMALL_SHAPE) setSmallShapeTails(smallGammaShape(shape), lowers);
  };
}
