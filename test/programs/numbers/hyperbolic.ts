// input: 0.5
// input: -0
// input: 1
// input: -30
// input: 710.2
export function main(x: number) {
  return [Math.sinh(x), Math.cosh(x), Math.tanh(x), Math.asinh(x), Math.acosh(x), Math.atanh(x)];
}
