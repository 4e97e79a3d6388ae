// input: 300
export function main(n: number) {
  const rows = [
    [1, 2],
    [3, 4],
    [5, 6],
  ];
  for (let i = 0; i < n; i++)
    rows[i % 3] = rows[(i + 1) % 3].map((x, j) => (x + rows[i % 3][j]) % 17);
  return rows;
}
