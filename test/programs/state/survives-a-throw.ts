// input: 1
// input: -1
// input: 2
let attempts = 0;
let accepted = 0;

export function main(x: number) {
  attempts++;
  if (x < 0) throw new RangeError('negative');
  accepted += x;
  return [attempts, accepted];
}
