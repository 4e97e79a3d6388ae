// input: [1, 0, 2, 5, 0, 0, 1]
// input: [9]
export function main(skips: number[]) {
  let visits = 0;
  let limit = skips.length;
  let i: number;
  for (i = 0; i < limit; i++) {
    visits++;
    if (skips[i] === 0) limit--;
    i += skips[i];
  }
  return { visits, i, limit };
}
