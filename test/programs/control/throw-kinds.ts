// input: 1
// input: -1
// input: NaN
// input: 200
export function main(x: number) {
  if (Number.isNaN(x)) throw new TypeError('not a number');
  if (x < 0) throw new RangeError(`${x} is negative`);
  if (x > 100) throw new Error('too large: ' + x);
  return Math.sqrt(x);
}
