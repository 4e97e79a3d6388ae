// input: series(12, (i) => (i * 5) % 7), 3
export function main(xs: Float64Array, threshold: number) {
  const triggers: number[] = [];
  let i = 0;
  while (i < xs.length) {
    if (xs[i] > threshold) {
      triggers.push(i);
      i += 3;
      continue;
    }
    i = i + 1;
  }
  return triggers;
}
