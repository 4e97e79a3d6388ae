// input: 1
// input: 2
// input: 3
// input: 4
// input: 5
const recent: number[] = [];

export function main(x: number) {
  recent.push(x);
  if (recent.length > 3) recent.shift();
  return recent.reduce((a, b) => a + b) / recent.length;
}
