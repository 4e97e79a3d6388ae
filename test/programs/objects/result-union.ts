// input: 4
// input: -4
export function main(x: number): { ok: true; root: number } | { ok: false; shortfall: number } {
  return x >= 0 ? { ok: true, root: Math.sqrt(x) } : { ok: false, shortfall: -x };
}
