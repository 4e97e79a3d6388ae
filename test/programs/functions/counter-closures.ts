// input: 3
function counter(step: number) {
  let count = 0;
  return { next: () => (count += step), reset: () => void (count = 0), peek: () => count };
}

export function main(n: number) {
  const [a, b] = [counter(1), counter(n)];
  for (let i = 0; i < n; i++) a.next();
  b.next();
  const before = a.peek();
  a.reset();
  return [before, a.next(), b.next()];
}
