// input: series(9, (i) => i * i), 20
// input: series(9, (i) => i * i), 100
// input: series(0, () => 0), 1
export function main(sorted: Float64Array, x: number) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}
