// args: double[16]
// input: series(16, (i) => i % 5)
export function main(x: Float64Array) {
  const n = x.length,
    re = Float64Array.from(x),
    im = new Float64Array(n);
  for (let i = 1, j = 0; i < n; i++) {
    let bit = n >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i < j) [re[i], re[j]] = [re[j], re[i]];
  }
  for (let len = 2; len <= n; len <<= 1) {
    const w = Array.from(
      { length: len / 2 },
      (_, k) => [Math.cos((-2 * Math.PI * k) / len), Math.sin((-2 * Math.PI * k) / len)] as const,
    );
    for (let i = 0; i < n; i += len)
      w.forEach(([c, s], k) => {
        const a = i + k,
          b = a + len / 2,
          tr = re[b] * c - im[b] * s,
          ti = re[b] * s + im[b] * c;
        re[b] = re[a] - tr;
        im[b] = im[a] - ti;
        re[a] += tr;
        im[a] += ti;
      });
  }
  return re.map((r, i) => Math.hypot(r, im[i])).subarray(0, n / 2 + 1);
}
