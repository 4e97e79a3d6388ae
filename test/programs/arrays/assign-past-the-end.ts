// input: [4, 5, 6]
export function main(xs: number[]) {
  const squares: number[] = [];
  for (let i = 0; i < xs.length; i++) squares[i] = xs[i] * xs[i];
  const sized = new Array<number>(xs.length);
  for (let i = 0; i < xs.length; i++) sized[i] = squares[i] + 1;
  return sized;
}
