// input: 2, 1
// input: 2, 5
const cells = new Float64Array(4);

/** The second filter is proved to keep nothing, so only the length reads its count. */
export function main(n: number, x: number) {
  const size = cells.length;
  const kept = new Float64Array(4)
    .map(() => size)
    .filter((v) => v > x)
    .filter((v, i) => i !== 1 && v < 3);
  return kept.reduce((a, b, i) => a * 0.5 + b + i, n) / kept.length;
}
