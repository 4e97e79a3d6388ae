// args: double[<=4]
// input: [1, 2, 3]
// input: [4, 5, 6, 7]
// input: [8]
const history: number[] = [];

export function main(batch: number[]) {
  history.push(...batch);
  while (history.length > 5) history.shift();
  return history.slice();
}
