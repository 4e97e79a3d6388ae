// input: series(25, (i) => (i * 11) % 25)
import { assert } from 'statcoder';

export function main(xs: Float64Array) {
  const pending: [number, number][] = [[0, xs.length - 1]];
  while (pending.length > 0) {
    const [low, high] = pending.pop()!;
    if (low >= high) continue;
    let split = low;
    for (let i = low; i <= high; i++) {
      if (i < high && xs[i] >= xs[high]) continue;
      [xs[i], xs[split]] = [xs[split], xs[i]];
      split++;
    }
    assert(pending.length < 60);
    pending.push([low, split - 2], [split, high]);
  }
}
