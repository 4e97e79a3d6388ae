// input: 3
export function main(x: number) {
  const double = () => (x *= 2);
  const pair = (a: number, b: number, c: number) => a * 1e4 + b * 100 + c;
  const sum = x + double() + x;
  const args = pair(x, double(), x);
  x += double();
  const record = { b: x, a: double(), c: x };
  return { sum, args, record, list: [x, (x = 1), x], less: x < double() };
}
