// input: series(30, (i) => (i % 3 ? 0.1 : (-1) ** i * 1e15))
export function main(xs: Float64Array) {
  let [sum, lost] = [0, 0];
  for (const x of xs) {
    const next = sum + x;
    lost += Math.abs(sum) >= Math.abs(x) ? sum - next + x : x - next + sum;
    sum = next;
  }
  return [sum, lost];
}
