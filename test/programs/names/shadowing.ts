// input: 2
const value = [1, 2, 3];

function scale(scale: number) {
  return value[scale] * scale;
}

export function main(x: number) {
  const outer = scale(x);
  {
    const value = outer + 1;
    const x_1 = value * 2;
    const next = (x: number) => x + x_1 + scale(x - 1);
    return [value, next(x)].map((x) => [x].map((x) => x + value)[0]);
  }
}
