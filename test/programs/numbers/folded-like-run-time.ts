// input: 0.7
export function main(x: number) {
  const folded = [Math.exp(0.7), Math.sin(0.7), 0.7 ** 3.3, Math.log10(0.7), Math.round(-0.7 / 2)];
  const computed = [Math.exp(x), Math.sin(x), x ** 3.3, Math.log10(x), Math.round(-x / 2)];
  return { folded, computed };
}
