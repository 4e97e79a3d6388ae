// input: series(3, (i) => i + 1)
const y0 = [1, 2, 3];
const sqrt = (x: number) => Math.sqrt(x) + 1;
const memcpy = (xs: Float64Array) => xs.slice();

function exit(memset: number) {
  return new Float64Array(40).fill(memset, 1);
}

export function main(xs: Float64Array) {
  return memcpy(xs).map((abs, j1) => sqrt(abs) + exit(abs)[j1] + y0[j1]);
}
