/** What the fits to counts share. */
import { StatcoderError } from '../../errors.js';
import type { Interval } from '../../fitting/fitting.js';
import { type Sample, sumOver } from '../../fitting/sample.js';
import { normaliser } from '../../fitting/sums.js';
import { betaLowerInverse, betaUpperInverse } from '../../math/special.js';

export function requireCounts(family: string, sample: Sample, least: number): void {
  if (sample.min < least || sumOver(sample, (x) => (Number.isInteger(x) ? 0 : 1)) > 0) {
    throw new StatcoderError(
      'outside-support',
      `data for ${family} must be whole numbers, ${least} or more`,
    );
  }
}

/** Scaled on the way, so that the sum cannot overflow. */
export function meanCount(sample: Sample): number {
  const scale = normaliser(Math.max(sample.max, 1));
  return sumOver(sample, (x) => x * scale) / sample.count / scale;
}

/** The exact interval for a probability, from the share of the trials that succeeded. */
export function clopperPearson(share: number, trials: number, alpha: number): Interval {
  const successes = Math.round(share * trials);
  const failures = trials - successes;
  return [
    successes === 0 ? 0 : betaLowerInverse(alpha / 2, successes, failures + 1),
    failures === 0 ? 1 : betaUpperInverse(alpha / 2, successes + 1, failures),
  ];
}
