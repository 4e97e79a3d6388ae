// args: int32, int32
// input: 7, 3
// input: -6, 3
// input: 5, 0
// input: -2147483648, -1
// input: 0, -5
export function main(a: number, b: number) {
  return [a % b, a % 2, a / b, (a / b) | 0, Math.trunc(a / b), Math.floor(a / 2), (a % b) | 0];
}
