// input: [1, 2], [[3], [], [4, 5]]
export function main(xs: number[], rows: number[][]) {
  return [xs.concat(rows[0], 7), rows.flat(), xs.flatMap((x) => [x, x / 2]), xs.with(-1, 0)];
}
