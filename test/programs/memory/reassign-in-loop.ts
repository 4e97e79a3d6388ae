// input: series(5, (i) => i), 3000
// input: series(5, (i) => i), 0
export function main(xs: Float64Array, steps: number) {
  for (let step = 0; step < steps; step++)
    xs = xs.map((x, i) => (x + xs[(i + 1) % xs.length]) / 2 + 1);
  return xs;
}
