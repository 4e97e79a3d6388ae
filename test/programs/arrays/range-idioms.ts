// input: [1, 2, 3]
export function main(xs: number[]) {
  const grid = new Array(2).fill(null).map(() => new Array<number>(2).fill(0));
  grid[0][1] = xs[0];
  return {
    grid,
    indices: [...Array(xs.length).keys()],
    steps: [...Array(3)].map((_, i) => i * xs[1]),
  };
}
