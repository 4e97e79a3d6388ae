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
import { TINY } from './format.js';
import { compare, FREE_STEPS, type Guide, longStep, newtonMove } from './invert-tail.js';
import { ordinaryLog } from './log.js';
import { type Pearson, shortMoves } from './short-move.js';

/** So few lanes are sooner finished alone than by another step of their whole block. */
const STRAGGLERS = 1;

/** The sum is kept an integer, since one of doubles would not vectorise. */
function countNumbers(block: Block): number {
  let count = 0;
  for (let lane = 0; lane < LANES; lane++)
    count = (count + (Number.isNaN(block[lane]) ? 0 : 1)) | 0;
  return count;
}

/** Fills `points` with the first guesses, and with NaN where there is to be no search. */
function guessAll(
  guide: Guide,
  lowers: Block,
  targets: Block,
  regions: Block,
  points: Block,
): void {
  mapLanes(targets, ordinaryLog, points);
  if (guide.isPeaked) regions.fill(0);
  else mapLanes(targets, (target) => log1p(-target), regions);
  for (let lane = 0; lane < LANES; lane++) {
    const isUpper = lowers[lane] > 0.5;
    const [logTarget, logOther] = [points[lane], regions[lane]];
    const logLower = isUpper ? logOther : logTarget;
    const logUpper = isUpper ? logTarget : logOther;
    const { exactLog, region, exponent } = guide.outset(logLower, logUpper);
    regions[lane] = region;
    points[lane] = Number.isNaN(exactLog) ? exponent : NaN;
  }
  mapLanes(points, exp, points);
  for (let lane = 0; lane < LANES; lane++) {
    const guess = moderateOrNaN(guide.guess(regions[lane], points[lane]));
    points[lane] = targets[lane] > TINY ? guess : NaN;
  }
}

/**
 * Replaces each lane's lower tail by the value of invertTail, where the free steps reach that.
 * `probeAll` fills `tails` and readies `lawIn` for a block of points, each moderate or NaN.
 */
export function invertTails(
  guide: Guide,
  tails: TailBlock,
  probeAll: (points: Block) => void,
  lawIn: (lane: number, v: number) => Pearson,
): (values: Block) => void {
  const lowers = newBlock();
  const targets = newBlock();
  const points = newBlock();
  const scales = newBlock();
  const moves = newBlock();
  const moveAll = shortMoves((lane) => lawIn(lane, points[lane]));

  const stepAll = (): void => {
    // Each block takes in turn what the next loop needs.
    const [offsets, rates] = [tails.exponent, scales];
    for (let lane = 0; lane < LANES; lane++) {
      const isUpper = lowers[lane] > 0.5;
      const comparison = compare(tailIn(tails, lane), scales[lane], isUpper, targets[lane]);
      offsets[lane] = comparison.offset;
      moves[lane] = comparison.ratio;
      rates[lane] = comparison.rate;
    }
    mapLanes(moves, log, moves);
    for (let lane = 0; lane < LANES; lane++) {
      const { score } = lawIn(lane, points[lane]);
      moves[lane] = longStep(offsets[lane] + moves[lane], rates[lane], score);
    }
    mapLanes(moves, exp, moves);
    for (let lane = 0; lane < LANES; lane++)
      points[lane] = moderateOrNaN(points[lane] * moves[lane]);
  };

  return (values) => {
    for (let lane = 0; lane < LANES; lane++) {
      const lower = values[lane];
      lowers[lane] = lower;
      targets[lane] = lower > 0.5 ? 1 - lower : lower;
      values[lane] = NaN;
    }
    guessAll(guide, lowers, targets, moves, points);
    for (let count = 0; count < FREE_STEPS && countNumbers(points) > STRAGGLERS; count++) {
      if (count > 0) stepAll();
      probeAll(points);
      mapLanes(tails.exponent, exp, scales);
      for (let lane = 0; lane < LANES; lane++)
        moves[lane] = newtonMove(
          tailIn(tails, lane),
          scales[lane],
          lowers[lane] > 0.5,
          targets[lane],
        );
      moveAll(moves);
      for (let lane = 0; lane < LANES; lane++) {
        const [v, earlier] = [points[lane], values[lane]];
        const root = v + v * moves[lane];
        values[lane] = Number.isNaN(root) ? earlier : root;
        points[lane] = Number.isNaN(root) ? v : NaN;
      }
    }
  };
}
