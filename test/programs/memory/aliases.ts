// input: series(3, (i) => i), true
// input: series(3, (i) => i), false
export function main(xs: Float64Array, inPlace: boolean) {
  const target = inPlace ? xs : xs.slice();
  const holder = { target };
  const before = xs[0];
  holder.target[0] = 42;
  return [before, xs[0], target[0]];
}
