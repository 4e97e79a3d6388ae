// input: 0, -0
// input: -0, 0
// input: NaN, 1
// input: 1, NaN
// input: -Infinity, 3
export function main(a: number, b: number) {
  return [
    Math.min(a, b),
    Math.max(a, b),
    Math.max(a, b, 2),
    Math.min(a),
    Math.max(),
    Math.max(0, a),
  ];
}
