// args: double
let ticks = 0;
let charge = 0;
let filtered = 0;

export function main(current: number) {
  ticks++;
  charge += Math.min(Math.abs(current), 2) * 0.01;
  filtered += 0.002 * (Math.min(current, 100) - filtered);
  if (ticks % 4096 === 0) return charge;
  if (charge > 50) return -1;
  return filtered > 99 ? 1 : 0;
}
