// input: [3, 1, 4]
// input: [5]
// input: []
export function main(xs: number[]) {
  const moments = xs.reduce(({ n, sum }, x) => ({ n: n + 1, sum: sum + x }), { n: 0, sum: 0 });
  return {
    moments,
    left: xs.reduce((a, b, i) => a - b * i),
    right: xs.reduceRight((a, b) => a / b, 1),
  };
}
