// input: 6
// input: -1
// input: NaN
export function main(n: number) {
  let i = 0;
  let odd = 0;
  do {
    if (i % 2 === 0) continue;
    odd += i;
  } while (++i < n);
  return [i, odd];
}
