// args: double[<=8], int32
// input: series(4, (i) => i), 4
// input: series(4, (i) => 3 - i), 100
// input: series(0, () => 0), 0
// out of range: series(4, (i) => i + 1), 5
export function main(xs: Float64Array, n: number) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    total += xs[i];
    if (i > 0 && xs[i] === 0) break;
  }
  return total;
}
