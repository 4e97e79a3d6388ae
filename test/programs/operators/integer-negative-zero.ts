// args: int32, int8
// input: 0, -3
// input: -4, 0
// input: 0, 0
// input: -1, 5
export function main(a: number, b: number) {
  return [-a, a * b, 1 / (b * -2), 1 / -b, Math.ceil(a / 4), Math.round(a / 4), Math.min(-b, b)];
}
