// input: 1, series(2, (i) => i)
function disturb(x: number, xs: Float64Array, point: { x: number }) {
  x++;
  xs[0] = x;
  xs = new Float64Array(2);
  xs[1] = 50;
  point.x = 7;
  point = { x: 9 };
  return point.x + xs[1];
}

export function main(x: number, xs: Float64Array) {
  const point = { x };
  return [disturb(x, xs, point), x, point.x];
}
