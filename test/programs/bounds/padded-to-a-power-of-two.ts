// input: series(11, (i) => i)
// input: series(0, () => 0)
export function main(xs: Float64Array) {
  let size = 1;
  while (size < xs.length) size *= 2;
  const padded = new Float64Array(size);
  padded.set(xs);
  return padded;
}
