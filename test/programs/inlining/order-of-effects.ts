// input: series(4, (i) => i + 1), 2
// input: series(4, (i) => 3 - i), 0
// input: series(0, (i) => i), 5
let trace = 0;
const note = (value: number) => (trace = trace * 3 + value);

export function main(xs: Float64Array, limit: number) {
  let step = 1;
  const before = step;
  const scaled = xs.map((x) => x * step++ + note(step));
  const total = step + xs.reduce((sum, x) => sum + x * (step += 2), step) + step;
  const skipped = limit > 0 && xs.some((x) => note(x) > limit);
  xs.forEach((x, i) => {
    if (x > limit) return;
    scaled[i] += note(xs[0]);
    step -= x;
  });
  return { before, scaled, total, skipped, step, trace };
}
