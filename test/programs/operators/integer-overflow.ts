// args: int32, uint32
// input: 2147483647, 4294967295
// input: -2147483648, 0
// input: 46341, 2147483648
export function main(a: number, u: number) {
  return {
    wide: [a + 1, a - 1, -a, Math.abs(a), a * a, u + u, u * u, a - u],
    wrapped: [(a + 1) | 0, (a * a) | 0, (u * u) >>> 0, u | 0, a >>> 0],
    ordered: [a < u, a === u, u > -1],
  };
}
