// input: series(3, (i) => i + 1), series(5, (i) => 10 * i)
export function main(a: Float64Array, b: Float64Array) {
  let source = a;
  let total = 0;
  for (const x of source) {
    source = b;
    total += x + source.length;
  }
  return total;
}
