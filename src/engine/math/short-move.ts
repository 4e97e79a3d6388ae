/**
 * The last step of a search for a quantile, from v to v (1 + u), which needs no further tail. The
 * density g(u) of a gamma variate, or of the odds of a beta one, solves Pearson's equation
 * (1 + u)(1 + share × u) g′ = (score − 1 − decay × u) g. That gives its Taylor series, and so the
 * area that a move crosses. A move is estimated, that area summed, and the move corrected.
 */
import { type Block, LANES, newBlock } from './block.js';
import { EPSILON, LAST_QUARTIC_STEP } from './format.js';

/** The equation at v. The score is the slope in log v of the log-density of log v. */
export interface Pearson {
  readonly score: number;
  readonly decay: number;
  readonly share: number;
}

/** One correction seldom mends an estimate of more than this size. */
const LONGEST_MOVE = 0.16;

/** Twice what the longest move needs. */
const MOST_TERMS = 50;

interface Move {
  readonly length: number;
  /** The square of its size on the scale over which the density changes. */
  readonly spread: number;
}

/** The move from u that crosses `newton` times the density there, by reversion of the series. */
function moveFrom({ score, decay, share }: Pearson, u: number, newton: number): Move {
  const reach = newton / ((1 + u) * (1 + share * u));
  // The slope of log g and the slope of that, each times a power of Newton's step.
  const slope = (score - 1 - decay * u) * reach;
  const bend = (decay * newton + slope * (1 + share + 2 * share * u)) * reach;
  const square = slope * slope;
  return {
    length: newton * (1 - 0.5 * slope + (square + square + bend) * (1 / 6)),
    spread: newton * newton + square + Math.abs(bend),
  };
}

/** The series of g(u) / g(0), and of its mean up to u, each without its leading 1. */
interface Sums {
  readonly term: number;
  readonly lastTerm: number;
  readonly height: number;
  readonly mean: number;
}

function addTerm({ score, decay, share }: Pearson, u: number, from: Sums, n: number): Sums {
  const rise = score - 1 - (n - 1) * (1 + share);
  const fall = decay + (n - 2) * share;
  const term = (rise * u * from.term - fall * (u * u) * from.lastTerm) * (1 / n);
  return {
    term,
    lastTerm: from.term,
    height: from.height + term,
    mean: from.mean + term * (1 / (n + 1)),
  };
}

/** Whether later terms could change a move. It is asked after every other term. */
const goesOn = ({ term, lastTerm }: Sums, u: number, size: number): boolean =>
  Math.abs((Math.abs(term) + Math.abs(lastTerm) * size) * (size * u)) > EPSILON;

function corrected(law: Pearson, newton: number, u: number, height: number, mean: number): number {
  const { length, spread } = moveFrom(law, u, (newton - u - u * mean) / (1 + height));
  return spread < LAST_QUARTIC_STEP * LAST_QUARTIC_STEP ? u + length : NaN;
}

const isShort = ({ spread }: Move): boolean => spread < LONGEST_MOVE * LONGEST_MOVE;

/** The u that Newton's step `newton` approximates, to rounding, or NaN if it is too far away. */
export function shortMove(score: number, decay: number, share: number, newton: number): number {
  const law = { score, decay, share };
  const move = moveFrom(law, 0, newton);
  if (!isShort(move)) return NaN;
  const size = Math.sqrt(move.spread);
  // Apart, because V8 would allocate an object that one pass hands to the next.
  let [term, lastTerm, height, mean] = [1, 0, 0, 0];
  for (let n = 1; n <= MOST_TERMS; n++) {
    const to = addTerm(law, move.length, { term, lastTerm, height, mean }, n);
    ({ term, lastTerm, height, mean } = to);
    if ((n & 1) === 0 && !goesOn(to, move.length, size)) break;
  }
  return corrected(law, newton, move.length, height, mean);
}

/** Replaces each lane's `newton` by its shortMove. */
export function shortMoves(lawIn: (lane: number) => Pearson): (newtons: Block) => void {
  const lengths = newBlock();
  const sizes = newBlock();
  const terms = newBlock();
  const lastTerms = newBlock();
  const heights = newBlock();
  const means = newBlock();
  return (newtons) => {
    for (let lane = 0; lane < LANES; lane++) {
      const move = moveFrom(lawIn(lane), 0, newtons[lane]);
      lengths[lane] = isShort(move) ? move.length : NaN;
      sizes[lane] = Math.sqrt(move.spread);
      terms[lane] = 1;
      lastTerms[lane] = 0;
      heights[lane] = 0;
      means[lane] = 0;
    }
    let pending = 1;
    for (let n = 1; n < MOST_TERMS && pending !== 0; n += 2) {
      pending = 0;
      for (let lane = 0; lane < LANES; lane++) {
        const [law, u] = [lawIn(lane), lengths[lane]];
        const from = {
          term: terms[lane],
          lastTerm: lastTerms[lane],
          height: heights[lane],
          mean: means[lane],
        };
        const to = addTerm(law, u, addTerm(law, u, from, n), n + 1);
        const isPending = goesOn(to, u, sizes[lane]);
        terms[lane] = isPending ? to.term : 0;
        lastTerms[lane] = isPending ? to.lastTerm : 0;
        heights[lane] = to.height;
        means[lane] = to.mean;
        pending |= isPending ? 1 : 0;
      }
    }
    for (let lane = 0; lane < LANES; lane++)
      newtons[lane] = corrected(
        lawIn(lane),
        newtons[lane],
        lengths[lane],
        heights[lane],
        means[lane],
      );
  };
}
