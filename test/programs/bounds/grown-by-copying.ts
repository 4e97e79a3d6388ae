// input: [1, 2, 3]
export function main(xs: number[]) {
  let sums: number[] = [];
  for (const x of xs) sums = [...sums, (sums.at(-1) ?? 0) + x];
  return { sums, doubled: xs.reduce<number[]>((all, x) => all.concat([x, x]), []) };
}
