// input: 1, 31
// input: -1, 32
// input: -8, 1
// input: 2147483647, -1
// input: 3.7, 33.9
// input: 4294967295, NaN
export function main(a: number, n: number) {
  return [a << n, a >> n, a >>> n, 1 << n, a << 31, a >> 35, (a >>> 0) + 1, (a >>> 1) << 2];
}
