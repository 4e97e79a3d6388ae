// input: series(5, (i) => i), 1, 3
// input: series(5, (i) => i), -2, 99
// input: series(5, (i) => i), 4, 1
// input: series(5, (i) => i), NaN, -1.5
// input: series(5, (i) => i), -Infinity, Infinity
export function main(xs: Float64Array, from: number, to: number) {
  return [xs.slice(from, to).fill(7, 0, 1), xs.slice(from), xs.slice(undefined, to)];
}
