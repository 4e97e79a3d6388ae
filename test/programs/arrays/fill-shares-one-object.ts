// input: 4
export function main(x: number) {
  const shared = new Array<number[]>(3).fill([0, 0]);
  const separate = Array.from({ length: 3 }, () => [0, 0]);
  shared[0][1] = separate[0][1] = x;
  return { shared, separate };
}
