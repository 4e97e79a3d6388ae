// input: series(8, (i) => i), 2
// input: series(8, (i) => i), -3
// input: series(2, (i) => i), 5
export function main(xs: Float64Array, from: number) {
  const tail = xs.subarray(from);
  const inner = tail.subarray(1, -1);
  inner.reverse();
  tail.fill(-1, -1);
  return { tail, inner };
}
