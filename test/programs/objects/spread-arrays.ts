// input: [1, 2], series(3, (i) => i / 2)
// input: [], series(0, () => 0)
export function main(xs: number[], ys: Float64Array) {
  const copy = [...xs];
  const joined = [0, ...copy, ...ys, xs.length];
  copy.fill(9);
  return { copy, joined, most: Math.max(...ys), least: Math.min(3, ...xs) };
}
