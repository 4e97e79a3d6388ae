// args: double, double
export function main(metres: number, seconds: number) {
  if (Math.floor(metres / 250) === 4093) return 1;
  if (Math.round(seconds * 100) % 86400 === 43210) return seconds / 60;
  return Math.min(metres * 0.001, 7200) + Math.max(seconds, -900);
}
