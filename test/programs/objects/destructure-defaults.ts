// input: [7]
// input: [7, 0]
// input: []
export function main(xs: number[]) {
  const [a = -1, b = a * 2] = xs;
  return [a, b];
}
