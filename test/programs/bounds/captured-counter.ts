// input: [1, 2, 3]
export function main(xs: number[]) {
  const ranks: number[] = [];
  let i = 0;
  const isBelow = (x: number) => x < xs[i];
  while (i < xs.length) {
    ranks.push(xs.filter(isBelow).length);
    i++;
  }
  return ranks;
}
