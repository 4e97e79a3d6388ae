// args: double[<=8], double
// input: [1, 5, 2, 7], 3
// input: [9, 9, 9, 9, 9, 9, 9, 9], 0
export function main(samples: number[], limit: number) {
  const above: number[] = [];
  let count = 0;
  for (const v of samples) if (v > limit) above[count++] = v;

  const atEnd: number[] = [];
  for (const v of samples) if (v > limit) atEnd[atEnd.length] = v;

  const sums = [0];
  let last = 0;
  samples.forEach((v) => {
    const next = sums[last] + v;
    sums[++last] = next;
  });

  const pairs: number[] = [];
  let n = 0;
  for (const v of samples) {
    [pairs[n], pairs[n + 1]] = [v, -v];
    n += 2;
  }

  const log = { size: 0, items: [] as { v: number }[] };
  const add = (v: number) => (log.items[log.size++] = { v });
  for (const v of samples) add(v);
  return { above, atEnd, sums, pairs, log };
}
