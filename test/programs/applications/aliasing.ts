// args: double[<=8], double
// input: series(5, (i) => i - 1.5), 3
// input: series(1, () => -0), 2147483647
function bump(point: { x: number }, by = 1): number {
  return (point.x += by);
}

export function main(values: Float64Array, k: number) {
  const same = values;
  const copy = values.slice();
  same[0] = k * k;
  const point = { x: k };
  const alias = point;
  const order = bump(alias) - bump(point, 10) * point.x;
  let [current, next] = [copy, new Float64Array(copy.length)];
  for (let step = 0; step < 3; step++) {
    for (let i = 0; i < current.length; i++)
      next[i] = current[i] + current[(i + 1) % current.length];
    [current, next] = [next, current];
  }
  return {
    first: values[0],
    order,
    current,
    wrapped: (k + 1) | 0,
    wide: k + 1,
    half: Math.round(-k - 0.5),
    rest: -k % k,
  };
}
