// input: series(5, (i) => i - 2)
// input: series(2, (i) => i + 4)
function root(x: number): number {
  if (x < 0) throw new RangeError('negative');
  return Math.sqrt(x);
}

export function main(xs: Float64Array) {
  let failures = 0;
  let total = 0;
  for (const x of xs) {
    try {
      total += 1;
      total += root(x);
    } catch {
      failures++;
    }
  }
  return { failures, total };
}
