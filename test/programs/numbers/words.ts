// input: 0, 5
// input: 0xffffffff, 0x7fffffff
// input: 16777217, -3.9
// input: 1e39, NaN
// input: 1e-46, 1
export function main(x: number, y: number) {
  return [Math.clz32(x), Math.clz32(y), Math.imul(x, y), Math.fround(x), Math.fround(-x)];
}
