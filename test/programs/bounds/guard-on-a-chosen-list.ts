// input: 100, true
// input: 100, false
export function main(n: number, isShared: boolean) {
  const [even, odd]: number[][] = [[], []];
  for (let i = 0; i < n; i++) {
    const list = i % 2 === 0 || isShared ? even : odd;
    if (list.length < 5) list.push(i);
    if (odd.length < 7) odd.unshift(-i);
  }
  return { even, odd };
}
