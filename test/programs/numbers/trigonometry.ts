// input: 0.7, -2
// input: -0, -0
// input: 1e22, 1
// input: Infinity, -Infinity
// input: -1, 0
export function main(x: number, y: number) {
  return [
    Math.sin(x),
    Math.cos(x),
    Math.tan(x),
    Math.asin(x),
    Math.acos(x),
    Math.atan(x),
    Math.atan2(x, y),
  ];
}
