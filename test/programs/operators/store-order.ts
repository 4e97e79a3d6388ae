// input: series(6, (i) => 10 * i), 1
export function main(xs: Float64Array, i: number) {
  xs[i++] = i;
  xs[i] = i++;
  xs[i++] += xs[i--];
  const other = new Float64Array(6);
  let target: Float64Array = xs;
  const redirect = () => {
    target = other;
    xs[0] = 1000;
    return 7;
  };
  target[0] += redirect();
  target[1] = xs[xs[1] - 1] = 5;
  return { i, other };
}
