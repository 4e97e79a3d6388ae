/**
 * The tail next to a small shape a, as a power of the distance times 1 + series. Every part of its
 * logarithm is a multiple of a, so the far tail keeps its digits.
 */
import { failToConverge } from '../errors.js';
import { type Block, LANES, mapLanes, newBlock, type TailBlock } from './block.js';
import { exp, expm1, log1p } from './elementary.js';
import { MAX_TERMS, NEGLIGIBLE } from './recurrences.js';
import { type Tail, tailFromLog } from './tail.js';

/** Below this shape the lower tail comes too close to 1 for the upper one to be its complement. */
export const SMALL_SHAPE = 0.5;

/** What the gamma or the beta distribution supplies, as functions of the distance x. */
export interface SmallShape {
  readonly a: number;
  readonly isUpper: boolean;
  /** The series is a Σ tₙ / (a + n) for n ≥ 1, where t₀ = 1 and tₙ = tₙ₋₁ × x × growth(n) / n. */
  growth(n: number): number;
  logPower(x: number): number;
  /** The logarithm of the density over that of the power law. */
  logDecay(x: number): number;
}

export function smallShapeTail(
  { a, isUpper, growth, logPower, logDecay }: SmallShape,
  x: number,
): Tail {
  let term = 1;
  let sum = 0;
  for (let n = 1; n <= MAX_TERMS; n++) {
    term *= x * (growth(n) / n);
    sum += term * (a / (a + n));
    // A block takes four terms at a time.
    if ((n & 3) === 0 && Math.abs(term) <= NEGLIGIBLE) {
      return tailFromLog(isUpper, logPower(x) + log1p(sum), (a * exp(logDecay(x))) / (1 + sum));
    }
  }
  return failToConverge();
}

/** Sets smallShapeTail in the lanes whose distance is above zero. */
export function smallShapeTails(tails: TailBlock): (shape: SmallShape, distances: Block) => void {
  const terms = newBlock();
  const sums = newBlock();
  const logs = newBlock();
  const rates = newBlock();
  return ({ a, isUpper, growth, logPower, logDecay }, distances) => {
    terms.fill(1);
    sums.fill(0);
    let pending = 1;
    for (let n = 1; n <= MAX_TERMS && pending !== 0; n += 4) {
      const factor = (k: number): number => growth(n + k) / (n + k);
      const weight = (k: number): number => a / (a + (n + k));
      pending = 0;
      for (let lane = 0; lane < LANES; lane++) {
        const x = distances[lane];
        const t0 = terms[lane] * (x * factor(0));
        const t1 = t0 * (x * factor(1));
        const t2 = t1 * (x * factor(2));
        const t3 = t2 * (x * factor(3));
        const goesOn = Math.abs(t3) > NEGLIGIBLE;
        sums[lane] = sums[lane] + t0 * weight(0) + t1 * weight(1) + t2 * weight(2) + t3 * weight(3);
        terms[lane] = goesOn ? t3 : 0;
        pending |= goesOn ? 1 : 0;
      }
    }
    if (pending !== 0) failToConverge();
    mapLanes(distances, logPower, logs);
    mapLanes(sums, log1p, terms);
    mapLanes(distances, logDecay, rates);
    mapLanes(rates, exp, rates);
    for (let lane = 0; lane < LANES; lane++) {
      logs[lane] += terms[lane];
      rates[lane] = (a * rates[lane]) / (1 + sums[lane]);
    }
    const changes = terms;
    mapLanes(logs, expm1, changes);
    const side = isUpper ? 1 : 0;
    for (let lane = 0; lane < LANES; lane++) {
      const logTail = logs[lane];
      const change = changes[lane];
      const rate = rates[lane];
      const isSmaller = logTail < -Math.LN2;
      if (distances[lane] > 0) {
        tails.isUpper[lane] = isSmaller ? side : 1 - side;
        tails.exponent[lane] = isSmaller ? logTail : 0;
        tails.factor[lane] = isSmaller ? 1 : Math.abs(change);
        tails.slope[lane] = isSmaller ? rate : rate * (1 + change);
      }
    }
  };
}
