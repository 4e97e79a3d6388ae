// input: 1, 2
// input: 0, -0
// input: NaN, NaN
// input: Infinity, Infinity
export function main(a: number, b: number) {
  return [a < b, a <= b, a > b, a >= b, a === b, a !== b, a == b, a != b, Object.is(a, b)];
}
