// input: [1, 2, 3]
// input: [1, 2, 3, 4]
// input: []
export function main(xs: number[]) {
  const copy = xs.toReversed();
  xs.reverse().fill(0, 0, 1);
  return copy;
}
