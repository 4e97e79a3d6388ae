// input: 0.3
// input: -0
// input: -1
// input: 1e-300
// input: 710
// input: -745
// input: Infinity
// input: NaN
export function main(x: number) {
  return [Math.exp(x), Math.expm1(x), Math.log(x), Math.log1p(x), Math.log2(x), Math.log10(x)];
}
