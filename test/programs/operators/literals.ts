// input: 1
export function main(x: number) {
  const integers = [0xff, 0b101, 0o17, 1_000_000, 2147483648, -2147483648, 9007199254740991];
  const reals = [0.1, 1e21, 5e-324, 1.7976931348623157e308, -0, NaN, -Infinity, 1 / 3];
  return [...integers, ...reals].map((value) => value * x);
}
