// input: series(5, (i) => i)
export function main(xs: Float64Array) {
  let total = 0;
  xs.forEach((x, i, all) => {
    if (x === 0) return;
    total += x;
    if (i + 1 < all.length) all[i + 1] += x;
  });
  return total;
}
