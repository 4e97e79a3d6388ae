// input: 1
// input: 2
// input: 4
// input: 8
const recent = new Float64Array(3).fill(-1);
let head = 0;

export function main(x: number) {
  recent[head] = x;
  head = (head + 1) % recent.length;
  return recent.slice();
}
