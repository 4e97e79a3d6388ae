// input: 15
// input: 250
// input: -5
const SEGMENTS = [
  { below: 0, coefficients: [0] },
  { below: 100, coefficients: [0.5, 2] },
  { below: Infinity, coefficients: [1e-3, -1, 4] },
];

export function main(x: number) {
  const { coefficients } = SEGMENTS.find(({ below }) => x < below)!;
  return { y: coefficients.reduce((sum, c) => sum * x + c, 0), coefficients };
}
