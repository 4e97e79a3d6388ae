// input: 1.1
const power = (x: number, n: number): number =>
  n === 0 ? 1 : n % 2 ? x * power(x, n - 1) : power(x * x, n / 2);
const fibonacci = (n: number): number => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2));

export function main(x: number) {
  return power(x, 13) + fibonacci(12);
}
