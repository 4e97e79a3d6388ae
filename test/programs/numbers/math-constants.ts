// input: 1
const { PI, E, sqrt } = Math;

export function main(x: number) {
  const logs = [Math.LN2, Math.LN10, Math.LOG2E, Math.LOG10E];
  return [PI, E, Math.SQRT2, Math.SQRT1_2, ...logs].map((value) => value * sqrt(x));
}
