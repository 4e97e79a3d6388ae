// args: double[<=4]
// input: [3, 1, 4]
// input: []
export function main(samples: number[]) {
  const queue = samples.slice();
  const halve = (v: number) => {
    if (v > 1 && queue.length < 12) queue.push(v / 2);
    return v;
  };
  queue.forEach(halve);
  const mapped = queue.map(halve);
  const live = samples.slice();
  const taken = Array.from(live, (v) => (live.pop() ?? 0) + v);
  const source = samples.slice();
  const typed = Float64Array.from(source, (v) => (source.fill(0), v));
  return { queue, mapped, taken, typed };
}
