// args: double[<=8], double[2], boolean
// input: [1, 2, 2], [1, 2], false
// input: [], [1, 2], false
export function main(levels: number[], point: number[], hasDepth: boolean) {
  let changes = hasDepth ? point[2] : 0;
  for (let i = 0; i < levels.length; i++) {
    if (i === levels.length - 1) break;
    if (levels[i + 1] !== levels[i]) changes++;
  }
  for (let i = 0; i < levels.length; i++) {
    if (i === 0) continue;
    changes += levels[i - 1];
  }
  for (let i = 0; i <= levels.length; i++) changes += levels[i] ?? 1;
  const padded = levels.slice();
  for (let i = 0; i < levels.length; i++) {
    padded.push(i);
    changes += padded[i + 1];
  }
  return changes;
}
