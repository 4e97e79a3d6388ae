// input: [1, -2, 3, 0]
export function main(xs: number[]) {
  let count = 0;
  for (const x of xs) if (x > 0) count++;
  const positive = new Float64Array(count);
  let next = 0;
  for (const x of xs) if (x > 0) positive[next++] = x;
  return positive;
}
