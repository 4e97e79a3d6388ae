// input: [5, 1, 9, 4, 3, 3]
export function main(xs: number[]) {
  const buckets: number[][] = Array.from({ length: 3 }, () => []);
  for (const x of xs) buckets[x % 3].push(x);
  return buckets;
}
