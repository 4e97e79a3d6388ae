// input: [[1, 2], [3, -4, 5]]
// input: [[], [1]]
function firstNegative(rows: number[][]) {
  for (let i = 0; i < rows.length; i++) {
    let j = 0;
    while (j < rows[i].length) {
      if (rows[i][j] < 0) return { i, j };
      j++;
    }
  }
  return { i: -1, j: -1 };
}

export function main(rows: number[][]) {
  const { i, j } = firstNegative(rows);
  return i * 10 + j;
}
