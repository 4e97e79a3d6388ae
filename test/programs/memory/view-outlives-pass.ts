// input: 7
export function main(n: number) {
  let view = new Float64Array(2);
  let total = 0;
  for (let i = 0; i < n; i++) {
    const block = Float64Array.of(i, i + 1, i + 2, i + 3);
    total += view[0] * block[3];
    if (i % 3 === 0) view = block.subarray(1, 3);
  }
  return { view, total };
}
