// input: 5
// input: 64
// input: 500
export function main(n: number) {
  const clamped = new Float64Array(Math.min(n, 16)).fill(n);
  if (n > 64) throw new RangeError('at most 64 taps');
  const halvings: number[] = [];
  for (let x = n; x > 1e-3 && halvings.length < 10; x /= 2) halvings.push(x);
  return { clamped, taps: new Int32Array(2 * n).length, halvings };
}
