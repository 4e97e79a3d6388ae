// input: 7, 2
// input: -0, 0
// input: Infinity, -Infinity
// input: 1e308, 1e-308
// input: 5e-324, 2
// input: NaN, 1
export function main(a: number, b: number) {
  return [a + b, a - b, a * b, a / b, -a, +b, a - -b, a - (b - a), a / (b * a), -(-a)];
}
