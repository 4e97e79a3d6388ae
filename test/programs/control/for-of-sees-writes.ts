// input: series(5, (i) => i + 1)
export function main(xs: Float64Array) {
  let i = 0;
  let total = 0;
  for (const x of xs) {
    if (++i < xs.length) xs[i] += x;
    total += x;
  }
  return total;
}
