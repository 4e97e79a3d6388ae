// input: 12, 10
// input: -1, 2147483648
// input: 4294967297.9, -1.9
// input: NaN, Infinity
// input: 1e21, -9007199254740993e3
// input: 1e300, -2147483649
export function main(a: number, b: number) {
  return [a & b, a | b, a ^ b, ~a, ~~b, a | 0, b >>> 0, (a & b) | (a ^ ~b)];
}
