// input: series(11, (i) => i * i)
// input: series(0, () => 0)
export function main(xs: Float64Array) {
  const byOctave: number[] = [];
  for (let lag = 1; lag < xs.length; lag *= 2) byOctave.push(xs[lag] - xs[0]);
  const byHalves: number[] = [];
  for (let n = xs.length; n > 0; n >>= 1) byHalves.push(xs[n - 1]);
  return { byOctave, byHalves };
}
