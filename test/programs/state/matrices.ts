// input: series(10, (i) => Math.abs(i - 4))
// input: series(3, (i) => i)
type Matrix = number[][];

const times = (a: Matrix, b: Matrix) =>
  a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0)));

let transform: Matrix = [
  [1, 0],
  [0, 1],
];

export function main(shears: Float64Array) {
  for (const shear of shears)
    transform = times(transform, [
      [1, shear],
      [0.1, 0.5],
    ]);
  return transform;
}
