// input: 0, 5
// input: -0, NaN
// input: NaN, -0
// input: 3, 4
export function main(a: number, b: number) {
  return { values: [a || b, a && b, (a && b) || -1, a ? 1 : 2], tests: [!a, !!b, Boolean(a)] };
}
