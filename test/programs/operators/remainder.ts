// input: 7, 3
// input: -7, 3
// input: -6, 3
// input: 5.5, -2
// input: 1, 0
// input: 3, Infinity
// input: Infinity, 3
// input: -0, 1
// input: 1e308, 3e-310
// input: 9007199254740991, 10
export function main(a: number, b: number) {
  return [a % b, ((a % b) + b) % b, a % 1, a % 2, a % -4];
}
