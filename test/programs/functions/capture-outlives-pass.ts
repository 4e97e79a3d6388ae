// input: series(4, (i) => i * i)
// input: series(0, () => 0)
const constant = (value: number) => () => value;

export function main(xs: Float64Array) {
  let previous = constant(-1);
  let total = 0;
  for (const x of xs) {
    const current = constant(x);
    total = total * 10 + current() - previous();
    previous = current;
  }
  return total;
}
