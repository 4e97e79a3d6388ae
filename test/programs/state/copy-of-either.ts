// args: double[4], boolean
// input: series(4, (i) => i), true
// input: series(4, (i) => i * i), false
let previous: Float64Array = new Float64Array(4);

export function main(xs: Float64Array, isFirst: boolean) {
  const baseline = isFirst ? xs : previous;
  previous = xs.slice();
  return xs.map((x, i) => x - baseline[i]);
}
