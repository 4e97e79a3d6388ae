// input: series(6, (i) => 5 - i), 2
// input: series(2, () => 9), 0
export function main(xs: Float64Array, floor: number) {
  let tests = 0;
  const above = (i: number) => {
    tests++;
    return xs.slice(i).some((x) => x > floor);
  };
  let i = 0;
  for (; i < xs.length && above(i); i += above(i + 1) ? 1 : 2) if (i === 1) continue;
  return { i, tests };
}
