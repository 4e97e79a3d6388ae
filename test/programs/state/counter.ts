// input: 1
// input: 2.5
// input: -10
let calls = 0;
let total = 0.5;
let everNegative = false;

export function main(x: number) {
  everNegative ||= x < 0;
  return { calls: ++calls, total: (total += x), everNegative };
}
