// args: double[<=5], uint8
// input: [1, 2], 3
// input: [], 0
export function main(xs: number[], n: number) {
  return {
    ramp: Array.from({ length: n }, (_, i) => i / n),
    mapped: Int16Array.from(xs, (x, i) => x * 1.5 + i),
    pairs: Array.from(xs, (x) => [x, -x]),
    listed: Array.of(n),
    typed: Float64Array.of(n, ...xs),
  };
}
