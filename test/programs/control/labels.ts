// input: 5, 6
// input: 5, 100
// input: 0, 0
export function main(n: number, product: number) {
  let visited = 0;
  let found = -1;
  rows: for (let i = 1; i <= n; i++) {
    for (let j = 1; j <= n; j++) {
      if (j > i) continue rows;
      visited++;
      if (i * j === product) {
        found = i * 10 + j;
        break rows;
      }
    }
    visited += 100;
  }
  return { visited, found };
}
