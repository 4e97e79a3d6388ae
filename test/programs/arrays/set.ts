// input: series(6, (i) => i), 1
// input: series(6, (i) => i), 0
// input: series(6, (i) => i), 3
// input: series(6, (i) => i), -1
export function main(xs: Float64Array, offset: number) {
  xs.set(xs.subarray(0, 4), offset);
  xs.set(xs.subarray(2));
  const bytes = new Int8Array(4);
  bytes.set([200, offset + 0.5], 2);
  return bytes;
}
