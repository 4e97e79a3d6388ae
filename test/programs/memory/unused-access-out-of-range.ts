// input: series(2, (i) => i), 1
// input: series(2, (i) => i), 5
export function main(xs: Float64Array, i: number) {
  const totals = { count: 0, sum: 0 };
  if (i > 0) totals.sum += xs[i];
  totals.count += i;
  return totals.count;
}
