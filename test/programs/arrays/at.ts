// input: [5, 6, 7], -1
// input: [5, 6, 7], 3
// input: [5, 6, 7], -1.9
// input: [5, 6, 7], NaN
// input: [], 0
export function main(xs: number[], i: number) {
  return { chosen: xs.at(i), last: xs.at(-1) ?? 0 };
}
