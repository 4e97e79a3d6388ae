// input: series(40, (i) => ((i * 7) % 23) / 2 - 1), 0, 10
// input: series(3, (i) => [NaN, -0, Infinity][i]), 0, 1
export function main(xs: Float64Array, low: number, high: number) {
  const counts = new Uint16Array(8);
  for (const x of xs) {
    const bin = Math.floor(((x - low) / (high - low)) * counts.length);
    if (bin >= 0 && bin < counts.length) counts[bin]++;
  }
  return counts;
}
