// input: [1, -2, 3, -4, 5]
export function main(xs: number[]) {
  const groups = { up: [] as number[], down: [] as number[] };
  const record = (list: number[], x: number) => list.push(x);
  for (const x of xs) record(x > 0 ? groups.up : groups.down, x);
  return groups;
}
