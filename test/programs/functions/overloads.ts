// input: 2, series(2, (i) => i + 3)
function double(x: number): number;
function double(x: Float64Array): Float64Array;
function double(x: number | Float64Array): number | Float64Array {
  return x instanceof Float64Array ? x.map((value) => double(value)) : 2 * x;
}

export function main(x: number, xs: Float64Array) {
  return { one: double(x), many: double(xs) };
}
