/** invertTail for a block. */
import {
  type Block,
  LANES,
  mapLanes,
  moderateOrNaN,
  newBlock,
  type TailBlock,
  tailIn,
} from './block.js';
import { exp, log, log1p } from './elementary.js';
import {
  compare,
  FREE_STEPS,
  type Guide,
  LAST_STEP,
  lastMove,
  refine,
  type Slopes,
} from './invert-tail.js';

/** So few lanes are sooner finished alone than by another step of their whole block. */
const STRAGGLERS = 1;

function countNumbers(block: Block): number {
  let count = 0;
  for (let lane = 0; lane < LANES; lane++) count += Number.isNaN(block[lane]) ? 0 : 1;
  return count;
}

/** Fills `points` with the first guesses, and with NaN where there is to be no search. */
function guesses(guide: Guide): (lowers: Block, targets: Block, points: Block) => void {
  const logLowers = newBlock();
  const logUppers = newBlock();
  const regions = newBlock();
  return (lowers, targets, points) => {
    mapLanes(targets, log, logLowers);
    mapLanes(targets, (target) => log1p(-target), logUppers);
    for (let lane = 0; lane < LANES; lane++) {
      const isUpper = lowers[lane] > 0.5;
      const logTarget = logLowers[lane];
      const logOther = logUppers[lane];
      logLowers[lane] = isUpper ? logOther : logTarget;
      logUppers[lane] = isUpper ? logTarget : logOther;
    }
    for (let lane = 0; lane < LANES; lane++)
      regions[lane] = guide.region(logLowers[lane], logUppers[lane]);
    for (let lane = 0; lane < LANES; lane++)
      points[lane] = guide.exponent(regions[lane], logLowers[lane], logUppers[lane]);
    mapLanes(points, exp, points);
    for (let lane = 0; lane < LANES; lane++)
      points[lane] = guide.guess(regions[lane], points[lane]);
    for (let lane = 0; lane < LANES; lane++) {
      const guess = targets[lane] > 0 ? points[lane] : NaN;
      points[lane] = Number.isNaN(guide.exactLog(logLowers[lane], logUppers[lane])) ? guess : NaN;
    }
  };
}

/**
 * Replaces each lane's lower tail by the value of invertTail, where the free steps reach that.
 * `probeAll` fills `tails` and readies `slopesIn` for a block of points, each moderate or NaN.
 */
export function invertTails(
  guide: Guide,
  tails: TailBlock,
  probeAll: (points: Block) => void,
  slopesIn: (lane: number, v: number) => Slopes,
): (values: Block) => void {
  const guessAll = guesses(guide);
  const lowers = newBlock();
  const targets = newBlock();
  const points = newBlock();
  const offsets = newBlock();
  const rates = newBlock();
  const steps = newBlock();
  // Holds in turn the scale, the ratio, its logarithm and the growth of the point.
  const work = newBlock();
  return (values) => {
    lowers.set(values);
    values.fill(NaN);
    mapLanes(lowers, (lower) => (lower > 0.5 ? 1 - lower : lower), targets);
    guessAll(lowers, targets, points);
    for (let count = 0; count < FREE_STEPS; count++) {
      mapLanes(points, moderateOrNaN, points);
      if (countNumbers(points) <= STRAGGLERS) return;
      probeAll(points);
      mapLanes(tails.exponent, exp, work);
      for (let lane = 0; lane < LANES; lane++) {
        const { offset, ratio, rate } = compare(
          tailIn(tails, lane),
          work[lane],
          lowers[lane] > 0.5,
          targets[lane],
        );
        offsets[lane] = offset;
        work[lane] = ratio;
        rates[lane] = rate;
      }
      mapLanes(work, log, work);
      for (let lane = 0; lane < LANES; lane++) {
        const v = points[lane];
        const { step, size } = refine(offsets[lane] + work[lane], rates[lane], slopesIn(lane, v));
        if (size < LAST_STEP) values[lane] = lastMove(v, step);
        steps[lane] = size < LAST_STEP ? NaN : step;
      }
      mapLanes(steps, exp, work);
      for (let lane = 0; lane < LANES; lane++) points[lane] *= work[lane];
    }
  };
}
