// input: [[2, 1, 0], [1, 3, 1], [0, 1, 4]], [1, 2, 3]
// input: [[0, 0], [0, 0]], [1, 2]
export function main(a: number[][], b: number[]) {
  const m = a.map((row, i) => [...row, b[i]]);
  const n = m.length;
  for (let c = 0; c < n; c++) {
    let p = c;
    for (let r = c + 1; r < n; r++) if (Math.abs(m[r][c]) > Math.abs(m[p][c])) p = r;
    if (m[p][c] === 0) throw new Error(`singular at ${c}`);
    [m[c], m[p]] = [m[p], m[c]];
    for (let r = 0; r < n; r++)
      if (r !== c) {
        const f = m[r][c] / m[c][c];
        m[r] = m[r].map((v, k) => v - f * m[c][k]);
      }
  }
  return m.map((row, i) => row[n] / row[i]);
}
