// args: uint8
// input: 6
// input: 0
import { assert } from 'statcoder';

export function main(n: number) {
  assert(n <= 12);
  const rows: number[][] = [];
  for (let i = 0; i < n; i++) {
    const row = new Array<number>(i + 1).fill(1);
    for (let j = 1; j < i; j++) row[j] = rows[i - 1][j - 1] + rows[i - 1][j];
    rows.push(row);
  }
  return rows;
}
