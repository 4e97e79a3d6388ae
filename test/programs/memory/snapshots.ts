// input: series(4, (i) => i + 1)
export function main(xs: Float64Array) {
  const state = [0, 1];
  const copies: number[][] = [];
  const references: number[][] = [];
  for (const x of xs) {
    state[0] += x;
    copies.push(state.slice());
    references.push(state);
  }
  return { copies, references };
}
