// input: series(7, (i) => (i === 3 ? NaN : i - 2))
// input: series(0, () => 0)
export function main(xs: Float64Array) {
  return [
    xs.filter((x) => x > 0),
    xs.filter((_, i) => i % 2),
    xs.filter(Boolean),
    xs.filter(Number.isFinite),
  ];
}
