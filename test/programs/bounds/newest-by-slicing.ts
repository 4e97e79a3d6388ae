// input: 1
// input: 2
// input: 3
// input: 4
let recent: number[] = [];

export function main(x: number) {
  recent = [...recent, x].slice(-3);
  return recent;
}
