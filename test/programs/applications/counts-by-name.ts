// input: [1, 2, 2, 3]
const LIMITS: Record<string, { lo: number; hi: number }> = {
  temp: { lo: 0, hi: 2 },
  volt: { lo: 2, hi: 5 },
};
export function main(xs: number[]) {
  const out: Record<string, number> = {};
  for (const [key, { lo, hi }] of Object.entries(LIMITS))
    out[key] = xs.filter((x) => x >= lo && x <= hi).length;
  const unique = xs.filter((x, i) => xs.indexOf(x) === i);
  const pairs = xs.flatMap((x, i) => xs.slice(i + 1).map((y) => y - x));
  return { out, unique, pairs };
}
