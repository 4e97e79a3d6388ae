// input: 1
// input: 2
// input: 3
// input: 4
// input: -1
// input: 6
const log: { at: number; value: number }[] = [];
let clock = 0;

export function main(value: number) {
  if (value < 0) log.length = 0;
  if (log.length >= 3) log.shift();
  log.push({ at: clock++, value });
  return log.map((entry) => entry.at * entry.value);
}
