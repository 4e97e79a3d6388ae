// input: { low: 1, mid: 5, high: 3 }
const BANDS = ['low', 'mid', 'high'] as const;
const WEIGHTS = { low: 0.5, mid: 1, high: 2 };

export function main(power: { low: number; mid: number; high: number }) {
  let total = 0;
  for (const band of BANDS) {
    if (power[band] > 4) continue;
    total += power[band] * WEIGHTS[band];
    if (total > 100) break;
  }
  return { total, each: BANDS.map((band) => power[band] / total) };
}
