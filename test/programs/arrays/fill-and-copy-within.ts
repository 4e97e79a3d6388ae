// input: [1, 2, 3, 4, 5], 1, 3
// input: [1, 2, 3, 4, 5], -2, 0
export function main(xs: number[], a: number, b: number) {
  const same = xs.copyWithin(a, b) === xs;
  return { same, filled: xs.slice().fill(-0, a, b), flags: new Array<boolean>(3).fill(a > 0) };
}
