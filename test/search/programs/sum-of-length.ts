// args: double[<=64], int16[<=64]
export function main(weights: number[], counts: Int16Array) {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (weights.length === 37 && total > 12000 && total < 12000.5) return total / 37;
  let sum = 0;
  for (const count of counts) sum += count;
  if (counts.length === 11 && sum === 250000) return 2;
  return counts.filter((count) => count < -30000).length > 40 ? 3 : 0;
}
