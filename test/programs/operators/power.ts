// input: 2, 10
// input: -8, 1 / 3
// input: -0, -3
// input: 1, Infinity
// input: NaN, 0
// input: -Infinity, 0.5
// input: 1.1, 2.7
export function main(a: number, b: number) {
  let c = a;
  c **= 3;
  return [a ** b, a ** 2, a ** 0.5, a ** -1, 2 ** b, (-a) ** b, 2 ** (b ** 2), c];
}
