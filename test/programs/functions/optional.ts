// input: 5, 2
// input: 5, undefined
// input: 5, 0
function clamp(x: number, upper?: number) {
  return upper === undefined ? x : Math.min(x, upper);
}

export function main(x: number, limit?: number) {
  return [clamp(x), clamp(x, 1), clamp(x, limit), limit ?? -1];
}
