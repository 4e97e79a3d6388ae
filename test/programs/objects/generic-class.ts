// input: series(7, (i) => i)
// input: series(1, () => 3)
class Ring<T> {
  private readonly items: T[] = [];
  private head = 0;

  add(item: T) {
    if (this.items.length < 3) this.items.push(item);
    else this.items[this.head] = item;
    this.head = (this.head + 1) % 3;
  }

  map<U>(f: (item: T) => U) {
    return this.items.map(f);
  }
}

export function main(xs: Float64Array) {
  const numbers = new Ring<number>();
  const points = new Ring<{ x: number; odd: boolean }>();
  for (const x of xs) {
    numbers.add(x);
    points.add({ x: -x, odd: x % 2 === 1 });
  }
  return [numbers.map((x) => x * 2), points.map(({ x, odd }) => (odd ? x : 0))];
}
