// args: single, single[3]
// input: Math.fround(0.1), Float32Array.of(0.1, 16777216, 3e38)
export function main(x: number, xs: Float32Array) {
  const products = xs.map((value) => value * x + value * 2);
  xs[1] += 1;
  return { products, wide: xs[0] * x, sum: xs[0] + xs[1], same: x === 0.1 };
}
