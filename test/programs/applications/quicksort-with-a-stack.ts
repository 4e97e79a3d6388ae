// args: double[<=40]
// input: series(13, (i) => (i * 37) % 17)
export function main(x: Float64Array) {
  const a = x.slice();
  const stack = [[0, a.length - 1]];
  let guard = 0;
  while (stack.length && guard++ < 200) {
    const [lo, hi] = stack.pop()!;
    if (lo >= hi) continue;
    let i = lo;
    for (let j = lo; j < hi; j++)
      if (a[j] < a[hi]) {
        [a[i], a[j]] = [a[j], a[i]];
        i++;
      }
    [a[i], a[hi]] = [a[hi], a[i]];
    stack.push([lo, i - 1], [i + 1, hi]);
  }
  return a;
}
