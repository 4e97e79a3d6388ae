// input: [1, 2, 3, 4, 5], 1
// input: [1, 2], -1
export function main(xs: number[], at: number) {
  const list = xs.slice();
  const removed = list.splice(at, 2, 99);
  list.unshift(at);
  const before = list.slice();
  list.length = 1;
  return { removed, before, list };
}
