// input: series(37, (i) => 1 + i / 7), 0.1
export function main(xs: Float64Array, k: number) {
  let dot = 0;
  for (const x of xs) dot += x * k;
  return { dot, residues: xs.map((x) => x * k - x / 10) };
}
