// args: double[], uint8
// input: series(10, (i) => i), 4
// input: series(3, (i) => i), 0
export function main(xs: Float64Array, size: number) {
  const step = Math.max(1, size);
  const chunks: Float64Array[] = [];
  for (let start = 0; start < xs.length; start += step) chunks.push(xs.slice(start, start + step));
  return chunks;
}
