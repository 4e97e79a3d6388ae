/** Rough statistics of any sample, from which a family chooses where its fit starts. */
import type { Evaluator } from '../family.js';
import { log } from '../math/elementary.js';
import { findThreshold } from '../solve/threshold.js';
import { eachRow, type Observations, pointIn } from './observations.js';
import { normaliser } from './sums.js';

type Moments = readonly [mean: number, deviation: number];

/** Where most rows are not exact, the points span at most so many deviations. */
const WIDEST_SPAN = 32;

/** The weighted mean of a function of the points that stand for the rows. */
function meanOf(data: Observations, term: Evaluator): number {
  let [sum, total] = [0, 0];
  eachRow(data, (lower, upper, frequency) => {
    const weight = upper - lower === Infinity ? frequency * (data.openShare ?? 1) : frequency;
    sum += weight * term(pointIn(data, lower, upper));
    total += weight;
  });
  return sum / total;
}

/** Of a rising function of the points. Where they are all equal the deviation is made up. */
export function momentsOf(data: Observations, transform: Evaluator = (x) => x): Moments {
  const [least, greatest] = [transform(data.min), transform(data.max)];
  const largest = -least > greatest ? -least : greatest;
  const shrink = normaliser(largest);
  const mean = meanOf(data, (x) => transform(x) * shrink);
  const variance = meanOf(data, (x) => {
    const distance = transform(x) * shrink - mean;
    return distance * distance;
  });
  if (!(data.min < data.max && variance > 0)) return [mean / shrink, largest / 8 || 1];
  const deviation = Math.sqrt(variance);
  // A crowd in one interval has one point, but is not as narrow as that.
  const isRough = data.size !== undefined && data.failures < data.count / 2;
  const floor = isRough ? (greatest * shrink - least * shrink) / WIDEST_SPAN : 0;
  return [mean / shrink, (deviation < floor ? floor : deviation) / shrink];
}

export function logMomentsOf(data: Observations): Moments {
  return momentsOf(data, log);
}

/** The least point with more than this share of the weight at or below it. */
export function quantileOf(data: Observations, share: number): number {
  const excess = (limit: number): number =>
    meanOf(data, (x) => (x <= limit ? 1 : 0)) > share ? 1 : -1;
  return findThreshold(excess, -Infinity, data.max);
}

/** The least point of a row that is not right-censored. */
export function firstFailure(data: Observations): number {
  let least = Infinity;
  eachRow(data, (lower, upper) => {
    const point = pointIn(data, lower, upper);
    if (upper < Infinity && point < least) least = point;
  });
  return least;
}
