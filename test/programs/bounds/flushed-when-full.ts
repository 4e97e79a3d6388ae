// input: [1, 2, 3]
// input: [4, 5, 6, 7, 8, 9]
let pending: number[] = [];

export function main(xs: number[]) {
  const totals: number[] = [];
  for (const x of xs) {
    pending.push(x);
    if (pending.length === 4) {
      totals.push(pending.reduce((a, b) => a + b));
      pending = [];
    }
  }
  return totals;
}
