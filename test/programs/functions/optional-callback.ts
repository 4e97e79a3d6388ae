// input: 3
function repeat(n: number, hooks: { onStep?: (i: number) => void; done?(): number }) {
  for (let i = 0; i < n; i++) hooks.onStep?.(i);
  return hooks.done?.() ?? -1;
}

export function main(n: number) {
  let sum = 0;
  return [repeat(n, {}), repeat(n, { onStep: (i) => (sum += i), done: () => sum })];
}
