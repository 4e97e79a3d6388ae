// input: 3, 4
// input: -27, 0.5
// input: 1e200, 1e200
// input: NaN, Infinity
// input: -0, 5e-324
export function main(x: number, y: number) {
  return [
    Math.sqrt(x),
    Math.cbrt(x),
    Math.pow(x, y),
    Math.hypot(x, y),
    Math.hypot(x, y, 12),
    Math.hypot(x),
  ];
}
