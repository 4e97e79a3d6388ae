// input: 1.5, 4
type Unary = (x: number) => number;

const compose =
  (f: Unary, g: Unary): Unary =>
  (x) =>
    f(g(x));
const add = (a: number) => (b: number) => a + b;
const twice = (f: Unary) => compose(f, f);

export function main(x: number, k: number) {
  return [twice(twice(add(k)))(x), compose(Math.sqrt, add(x))(k), add(x)(k)];
}
