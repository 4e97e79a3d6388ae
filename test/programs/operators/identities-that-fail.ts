// input: -0
// input: NaN
// input: Infinity
// input: 0.1
// input: -3
export function main(x: number) {
  return {
    values: [x + 0, 0 - x, x * 0, x - x, x / x, x * 1, x / 3, x + 1e16 - 1e16, x * 0.1 * 10],
    tests: [x === x, !(x < 1), x >= 1, x + 1 > x],
  };
}
