// input: series(21, (i) => (i * 37) % 17), 5
export function main(x: Float64Array, w: number) {
  const out = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    const win = Array.from(x.subarray(Math.max(0, i - w), i + w + 1)).sort((a, b) => a - b);
    const med =
      win.length % 2 ? win[win.length >> 1] : (win[win.length / 2 - 1] + win[win.length / 2]) / 2;
    out[i] = med;
  }
  const runs: [number, number][] = [];
  let start = 0;
  for (let i = 1; i <= out.length; i++)
    if (i === out.length || out[i] !== out[start]) {
      runs.push([start, i - start]);
      start = i;
    }
  return {
    out,
    runs,
    flat: runs.flat(),
    diffs: [...out]
      .slice(1)
      .map((v, i) => v - out[i])
      .concat([0]),
  };
}
