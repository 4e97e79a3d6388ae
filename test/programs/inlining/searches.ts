// input: series(5, (i) => i - 2), 0
// input: series(5, (i) => i), 9
// input: series(0, (i) => i), 0
export function main(xs: Float64Array, limit: number) {
  let found = -5;
  for (let pass = 0; pass < 3; pass++) found = xs.findIndex((x) => x > limit + found);
  const nested = xs.every((x) => xs.some((y) => y > x || y === x + limit));
  const sides = xs.map((x) => {
    if (x < 0) return -1;
    for (const y of xs) if (y > x + 1) return y;
    return x > limit ? 1 : 0;
  });
  return { found, nested, sides, last: xs.findLast((x) => x < limit) ?? NaN };
}
