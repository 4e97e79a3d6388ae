// input: [3, 1, 2], true
function argBest<T>(items: readonly T[], score: (item: T) => number): T {
  let best = items[0];
  for (const item of items) if (score(item) > score(best)) best = item;
  return best;
}

const swap = <A, B>([a, b]: [A, B]): [B, A] => [b, a];

export function main(xs: number[], flag: boolean) {
  const points = xs.map((x, id) => ({ id, x }));
  return [argBest(xs, (x) => x), argBest(points, (p) => -p.x).id, swap([xs[0], flag])] as const;
}
