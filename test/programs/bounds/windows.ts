// input: series(8, (i) => i * i), 3
// input: series(2, (i) => i), 3
export function main(xs: Float64Array, width: number) {
  if (width < 1) throw new RangeError('the window is empty');
  const means = new Float64Array(Math.max(0, xs.length - width + 1));
  return means.map((_, i) => xs.subarray(i, i + width).reduce((a, b) => a + b, 0) / width);
}
