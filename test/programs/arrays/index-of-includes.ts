// input: [1, NaN, -0, 1], NaN, 0
// input: [1, NaN, -0, 1], 0, -2
// input: [1, NaN, -0, 1], 1, 1.5
// input: [1, 2], 1, Infinity
export function main(xs: number[], x: number, from: number) {
  return {
    at: [xs.indexOf(x), xs.indexOf(x, from), xs.lastIndexOf(x)],
    has: [xs.includes(x), xs.includes(x, from)],
  };
}
