// input: 2
export function main(gain: number) {
  const curve: number[] = [];
  for (let t = 0; t <= 1; t += 0.1) curve.push(gain * t);
  for (let decade = 1e-3; decade < 1e3; decade *= 10) curve.push(gain / decade);
  return curve;
}
