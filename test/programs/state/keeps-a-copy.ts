// args: double[<=6]
// input: series(3, (i) => i)
// input: series(6, (i) => i * i)
// input: series(2, () => 1)
// input: series(4, () => 5)
let previous: Float64Array | undefined;

export function main(frame: Float64Array) {
  const last = previous;
  previous = frame.slice();
  return last ? frame.map((x, i) => x - (last.at(i) ?? 0)) : frame;
}
