// input: series(4, (i) => i), 2
// input: series(4, (i) => i), 9
export function main(xs: Float64Array, limit: number) {
  let [total, seen] = [-1, 0];
  try {
    total = xs.reduce((sum, x) => {
      seen++;
      if (x > limit) throw new RangeError('too large');
      return sum + x + total;
    }, 0);
  } catch {
    seen += 100;
  }
  return [total, seen];
}
