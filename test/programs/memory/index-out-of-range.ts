// input: series(3, (i) => i), 2
// out of range: series(3, (i) => i), 3
// out of range: series(3, (i) => i), -1
// out of range: series(3, (i) => i), 0.5
// out of range: series(3, (i) => i), NaN
// out of range: series(3, (i) => i), 4294967296
// input: series(3, (i) => i), -0
export function main(xs: Float64Array, i: number) {
  return xs[i] + 1;
}
