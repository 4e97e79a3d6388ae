// input: series(4, (i) => i - 1), [2, 3]
// input: series(0, () => 0), []
export function main(xs: Float64Array, ys: number[]) {
  let total = 0;
  for (const x of xs) for (const y of ys) total = total * 2 + x * y;
  for (let y of ys) {
    y *= 2;
    total += y;
  }
  let last = -1;
  for (last of xs) total++;
  return { total, last };
}
