// input: series(3, (i) => i + 0.5)
export function main(xs: Float64Array) {
  let total = 0;
  for (const [i, x] of xs.entries()) total += i * x;
  for (const i of xs.keys()) total += i;
  for (const x of xs.values()) total *= x;
  return { total, pairs: [...xs.entries()] };
}
