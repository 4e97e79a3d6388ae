// args: double[<=4], double[<=4]
// input: [1, 2], [3, 4, 5]
// input: [], [1]
export function main(first: number[], second: number[]) {
  const both = first.slice();
  for (let i = 0; i < second.length; i++) both[first.length + i] = second[i];
  const doubled = first.map((v) => 2 * v);
  let n = doubled.length;
  for (const v of second) doubled[n++] = v;
  const cache: number[] = [];
  for (let i = 0; i < 4; i++) cache[i >> 1] ??= i + 0.5;
  return { both, doubled, cache };
}
