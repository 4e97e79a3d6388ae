// args: double[<=8]
export function main(pressures: number[]) {
  let level = 0;
  for (const p of pressures) if (p > 240 && p < 241) level = 3;
  return level;
}
