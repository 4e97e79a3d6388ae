// input: 2
// input: 1e6
// input: -1
function bisect(f: (x: number) => number, low: number, high: number) {
  if (f(low) * f(high) > 0) throw new RangeError('no sign change');
  while (high - low > 1e-12 * high) {
    const middle = (low + high) / 2;
    if (f(middle) > 0) high = middle;
    else low = middle;
  }
  return low;
}

export function main(target: number) {
  let evaluations = 0;
  const root = bisect((x) => (evaluations++, x * x * x - target), 0, 1000);
  return { root, evaluations };
}
