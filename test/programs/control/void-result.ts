// input: series(3, (i) => i), 2
// input: series(3, (i) => i), 0
export function main(xs: Float64Array, gain: number): void {
  if (gain === 0) return;
  for (let i = xs.length; i--;) xs[i] *= gain;
}
