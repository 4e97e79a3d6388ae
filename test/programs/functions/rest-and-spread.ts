// args: double, double[<=6]
// input: 2, [1, 2, 3]
// input: 2, []
function weigh(scale: number, ...values: number[]) {
  return scale * values.reduce((sum, x, i) => sum + x * (i + 1), values.length);
}

const volume = (a: number, b: number, c: number) => a * 100 + b * 10 + c;

export function main(x: number, xs: number[]) {
  const sides: [number, number] = [x, x + 1];
  return [weigh(x), weigh(x, 1, x), weigh(x, ...xs), weigh(1, x, ...xs, 4), volume(...sides, 7)];
}
