// input: [1, 2], 5
// input: [1, 0, 3], 1
export function main(xs: number[], i: number) {
  const found = xs[i];
  const point = xs.map((x) => ({ x }))[i];
  const [, , third] = xs;
  return [found === undefined ? -1 : found, xs[i] || 7, point?.x ?? -2, third ?? 4];
}
