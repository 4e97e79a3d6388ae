// args: uint8
// input: 5
// input: 40
// input: 200
export function main(n: number) {
  let [previous, current, factorial, sum] = [0, 1, 1, 2147483600];
  for (let i = 1; i <= n; i++) {
    [previous, current] = [current, previous + current];
    factorial *= i;
    sum += i;
  }
  let passes = 0;
  for (let i = 2147483645; i < 2147483645 + n; i++) passes += i % 3;
  return [current, factorial, sum, passes];
}
