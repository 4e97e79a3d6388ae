// input: [[1, 2, 3], [4, 5, 6]], [[1, 0.5], [0, 1], [-1, 2]]
export function main(a: number[][], b: number[][]) {
  return a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0)));
}
