// input: series(30, (i) => (i % 9 === 0 ? i * i : i % 4))
export function main(xs: Float64Array) {
  let kept = xs;
  for (;;) {
    const mean = kept.reduce((a, b) => a + b, 0) / kept.length;
    const next = kept.filter((x) => x < 3 * mean + 1);
    if (next.length === kept.length) return kept;
    kept = next;
  }
}
