// input: [3, 1, 4, 1]
// input: []
export function main(xs: number[]) {
  return xs.reduce<number[]>((sums, x) => {
    sums.push((sums.at(-1) ?? 0) + x);
    return sums;
  }, []);
}
