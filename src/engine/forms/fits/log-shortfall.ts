import { FAR_BITS, FAR_DOWN, FAR_UP, TINY } from '../../math/format.js';
import { unitDeviance } from '../../math/log.js';

/**
 * r − 1 − log r for r = value / centre, given gap = value − centre. Its mean over a sample is how
 * far the mean logarithm falls short of the logarithm of the mean. It has no branch, and neither
 * cancels near r = 1 nor underflows with r.
 */
export const logShortfall = (value: number, centre: number, gap: number): number => {
  const isFar = value < centre * TINY;
  const ratio = (value * (isFar ? FAR_UP : 1)) / (centre * (isFar ? FAR_DOWN : 1));
  return unitDeviance(gap / centre, ratio) + (isFar ? 2 * FAR_BITS * Math.LN2 : 0);
};
