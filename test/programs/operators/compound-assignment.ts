// input: 100, 7
// input: -5.5, 0.25
export function main(x: number, y: number) {
  const steps = [(x += y), (x -= 2), (x *= y), (x /= 3), (x %= 50)];
  return [...steps, (x <<= 4), (x >>= 1), (x |= 5), (x &= -2), (x ^= y), (x >>>= 1), x];
}
