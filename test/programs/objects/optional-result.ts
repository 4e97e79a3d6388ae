// input: series(3, (i) => i - 1)
// input: series(2, () => -1)
export function main(xs: Float64Array) {
  let best: { index: number; value: number } | null = null;
  for (let index = 0; index < xs.length; index++) {
    if (xs[index] >= 0 && (!best || xs[index] > best.value)) best = { index, value: xs[index] };
  }
  return best;
}
