// input: 1
// input: -1
export function main(x: number) {
  const a = { x };
  const b = { x };
  const chosen = x > 0 ? a : b;
  const lists = [[x], [x]];
  const found = [a, b].indexOf(chosen);
  return { found, same: [a === b, chosen === a, chosen !== b, lists[0] === lists[1]] };
}
