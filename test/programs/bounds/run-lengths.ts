// input: [1, 1, 2, 3, 3, 3]
// input: []
export function main(xs: number[]) {
  const runs: { value: number; count: number }[] = [];
  let i = 0;
  while (i < xs.length) {
    const start = i;
    do i++;
    while (i < xs.length && xs[i] === xs[start]);
    runs.push({ value: xs[start], count: i - start });
  }
  return runs;
}
