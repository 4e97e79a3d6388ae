// input: series(150, (i) => i / 40 - 1), 1, 2
// input: series(64, (i) => i / 9), 0.5, 3
// input: series(31, (i) => i / 9), 1, -2
import { normcdf, normpdf } from 'statcoder';

let calls = 0;

function counted(): number {
  calls += 1;
  return calls;
}

export function main(xs: Float64Array, a: number, b: number) {
  let [decayed, count, fixed, part, watched] = [1, 0, 0, 0, 0];
  for (let i = 0; i < xs.length; i++) {
    const x = xs[i];
    const weight = decayed / 2;
    decayed = weight + x * normpdf(x + i / 100, a, b) + i;
  }
  for (const x of xs) count = (count + (normcdf(x, a, b) > 0.5 ? 3 : 1)) | 0;
  for (let i = 0; i < 64; i++) fixed += normpdf(i / 16, a, b);
  let last = 0;
  for (; last < xs.length - 40; last++) part += normpdf(xs[last], a, b);
  for (const x of xs) {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    const unread = counted();
    watched += normpdf(x, a, b);
  }
  const likelihood = xs.reduce((sum, x) => sum + Math.log(normpdf(x, a, b)), 0);
  return { decayed, count, fixed, part, last, watched, calls, likelihood };
}
