// input: 5
// input: 3
// input: 9
let extremes: { low: number; high: number } | null = null;

export function main(x: number) {
  const before = extremes;
  extremes = { low: Math.min(x, before?.low ?? x), high: Math.max(x, before?.high ?? x) };
  return { before, after: extremes };
}
