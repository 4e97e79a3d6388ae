// input: [1, 5, 2, 7], 3
export function main(samples: number[], limit: number) {
  const above: number[] = [];
  let count = 0;
  for (const v of samples) if (v > limit) above[count++] = v;
  const atEnd = [limit];
  for (const v of samples) atEnd[atEnd.length] = v;
  return { above, atEnd };
}
