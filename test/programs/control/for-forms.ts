// input: 7
// input: 0
// input: -2.5
export function main(n: number) {
  let total = 0;
  for (let i = 0, j = n; i < j; i++, j--) total += i * j;
  for (let i = n; i > 0; i -= 1.5) total += i;
  let k = 0;
  for (; k < n;) k += 2;
  for (;;) if (++k > 10) break;
  for (k = 1; k < n; k *= 3);
  return [total, k];
}
