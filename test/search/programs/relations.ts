// args: double, double, double
export function main(a: number, b: number, c: number) {
  if (a === 2 * b + 17 && b > 1000) return c + 1;
  if (Math.abs(a - b) < 0.001 && a > 500 && c * a < -3) return c * 2;
  if (a + b === 100 && a - b === 36) return c - 3;
  if (a * a + b * b < 1e-6 && c / a > 1e9) return 4;
  return 0;
}
