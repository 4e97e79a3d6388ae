// input: 1
// input: 2
let next = 10;
const take = () => next++;
const FIRST = take();
const { second, third } = { second: take(), third: take() };
const SCALE = (() => {
  let product = 1;
  while (product < next) product *= 2;
  return product;
})();

export function main(x: number) {
  return [FIRST * x, second, third, SCALE, take()];
}
