// input: series(30, (i) => i)
// input: series(1, () => 0)
export function main(xs: Float64Array) {
  const n = xs.length;
  return [
    new Uint32Array(Math.ceil(Math.sqrt(n))),
    new Uint32Array(Math.ceil(Math.log2(n)) + 1),
    new Uint32Array(Math.round(n * 0.1)),
    new Uint32Array((n * (n - 1)) / 2),
    new Uint32Array(n - (n % 4)),
  ].map((bins) => bins.length);
}
