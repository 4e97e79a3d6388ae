// input: 2, 3
export function main(a: number, b: number) {
  const costs = { parts: a, labour: b, travel: a * b };
  let total = 0;
  for (const [name, cost] of Object.entries(costs)) total += name === 'labour' ? 2 * cost : cost;
  return { total, count: Object.keys(costs).length, most: Math.max(...Object.values(costs)) };
}
