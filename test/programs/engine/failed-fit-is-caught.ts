// input: series(4, (i) => i + 1)
// input: series(4, (i) => i - 1)
// input: series(0, () => 0)
import { fitdist, StatcoderError } from 'statcoder';

export function main(xs: Float64Array) {
  try {
    return fitdist(xs, 'Exponential').mu;
  } catch (error) {
    if (error instanceof StatcoderError && error.code === 'outside-support') return -1;
    throw error;
  }
}
