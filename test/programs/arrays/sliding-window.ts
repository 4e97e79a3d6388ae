// input: series(9, (i) => (i * 5) % 7)
export function main(xs: Float64Array) {
  const window: number[] = [];
  return xs.map((x) => {
    window.push(x);
    if (window.length > 3) window.shift();
    return [...window].sort((a, b) => a - b)[window.length >> 1];
  });
}
