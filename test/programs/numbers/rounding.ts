// input: 2.5
// input: -2.5
// input: -0.5
// input: -0.2
// input: 0.49999999999999994
// input: 4503599627370497
// input: -4503599627370495.5
// input: -0
// input: NaN
// input: -Infinity
// input: 1e300
export function main(x: number) {
  return [Math.round(x), Math.floor(x), Math.ceil(x), Math.trunc(x), Math.sign(x), Math.abs(x)];
}
