// args: double, int32
// input: 0, 0
// input: -0, 3
const minus = (a: number, b: number) => a - b;

export function main(x: number, k: number) {
  return [0 - Math.abs(x), 0 - (k >>> 0), minus(0, Math.abs(x)), minus(0, k), (k | 255) === 0];
}
