// input: 3
interface Options {
  gain?: number;
  limits?: { low?: number; high?: number };
  invert?: boolean;
}

function scale(x: number, { gain = 1, limits: { low = 0, high = 10 } = {}, invert }: Options = {}) {
  return Math.min(high, Math.max(low, gain * (invert ? -x : x)));
}

export function main(x: number) {
  return [
    scale(x),
    scale(x, { gain: x * 2 }),
    scale(x, { invert: x > 1, limits: { low: -x / 2 } }),
  ];
}
