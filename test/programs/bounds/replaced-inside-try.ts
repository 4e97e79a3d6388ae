// input: series(3, (i) => 4 ** i), 5
// input: series(3, (i) => 100 + i), 2
function lowered(xs: Float64Array) {
  if (xs.some((x) => x < 1)) throw new RangeError('nothing is left');
  return xs.map((x) => x - 0.75);
}

export function main(xs: Float64Array, steps: number) {
  let stage = 0;
  for (let step = 0; step < steps; step++) {
    try {
      stage = 1;
      xs = lowered(xs);
      stage = 2 ** 40;
      xs = lowered(xs);
    } catch {
      xs = xs.map((x) => x + (stage % 7));
    }
  }
  return xs;
}
