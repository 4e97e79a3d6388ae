// input: [1, 6, 0, 8], 5
// input: [1, 2], 5
export function main(xs: number[], limit: number) {
  const above = (x: number) => x > limit;
  return {
    first: xs.find(above),
    last: xs.findLast(above) ?? -1,
    indices: [xs.findIndex(above), xs.findLastIndex(above)],
  };
}
