// args: int32, double
// input: 1, NaN
// input: -1, 2
export function main(k: number, x: number) {
  const point = { x: 1 };
  const halved = k >> 1;
  return [point === point, halved * 3 < halved * 3, x === x, x + 1 >= x + 1];
}
