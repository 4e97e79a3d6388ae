// input: Float64Array.of(3, NaN, 0, -0, -Infinity, 10, 2, -0)
// input: series(70, (i) => (i * 37) % 41)
// input: series(0, () => 0)
export function main(xs: Float64Array) {
  const descending = Int32Array.from(xs).sort((a, b) => b - a);
  xs.sort();
  return descending;
}
