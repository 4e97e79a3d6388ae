// input: 5
// input: 1000
// input: 1001
import { assert } from 'statcoder';

export function main(n: number) {
  assert(n <= 1000);
  const composite = new Uint8Array(n + 1);
  const primes: number[] = [];
  for (let i = 2; i <= n; i++) {
    if (composite[i]) continue;
    primes.push(i);
    for (let j = i * i; j <= n; j += i) composite[j] = 1;
  }
  return primes;
}
