// input: [1, 2, 3], 4
export function main(p: number[], times: number) {
  if (times < 1 || times > 8) throw new RangeError('times');
  let acc = [1];
  for (let t = 0; t < times; t++) {
    const next = new Array(acc.length + p.length - 1).fill(0);
    acc.forEach((a, i) => p.forEach((b, j) => (next[i + j] += a * b)));
    acc = next;
  }
  return acc;
}
