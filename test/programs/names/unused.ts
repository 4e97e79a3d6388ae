// input: 1, series(2, (i) => i), true
/* eslint-disable @typescript-eslint/no-unused-vars -- C must not warn of them either */
function ignore(_first: number, second: number) {
  const _product = _first * second;
  return second;
}

export function main(x: number, _xs: Float64Array, _flag: boolean) {
  let _written = 0;
  for (const _each of _xs) _written = x;
  return ignore(x + 1, x);
}
