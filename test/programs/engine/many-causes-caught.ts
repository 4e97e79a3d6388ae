// input: series(6, (i) => 1 + i * i), series(6, (i) => i % 2)
// input: series(0, (i) => i), series(0, (i) => i)
// input: series(3, (i) => i - 1), series(3, () => 0)
// input: series(3, (i) => i + 1), series(2, () => 0)
import { StatcoderError, fitdist } from 'statcoder';

export function main(data: Float64Array, censoring: Float64Array) {
  try {
    return fitdist(data, 'Weibull', { censoring }).B;
  } catch (error) {
    if (!(error instanceof StatcoderError)) throw error;
    return error.code === 'empty-sample' ? -1 : error.code === 'outside-support' ? -2 : -3;
  }
}
