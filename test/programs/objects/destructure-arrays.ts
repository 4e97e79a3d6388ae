// input: [1, 2, 3, 4, 5]
// input: [1, 2, 3]
export function main(xs: number[]) {
  const [first, , third, ...rest] = xs;
  const [[a, b], [c = 9]] = [[third, first], []] as [number[], number[]];
  [xs[0], xs[1]] = [xs[1], xs[0]];
  return { a, b, c, rest };
}
