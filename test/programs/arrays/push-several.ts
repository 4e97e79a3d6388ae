// args: double[<=4], uint8
// input: [1, 2], 3
// input: [], 0
export function main(xs: number[], n: number) {
  const out = [n];
  for (let i = 0; i < n; i++) out.push(i, -i);
  out.push(...xs);
  for (const a of xs) for (const b of xs) out.push(a * b);
  return out;
}
