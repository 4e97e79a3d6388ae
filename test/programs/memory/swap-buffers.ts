// input: series(6, (i) => i * i), 5
// input: series(6, (i) => i * i), 2000
// input: series(6, (i) => i * i), 0
export function main(start: Float64Array, steps: number) {
  let current = start;
  let next: Float64Array = new Float64Array(start.length);
  for (let step = 0; step < steps; step++) {
    for (let i = 1; i < current.length - 1; i++) next[i] = (current[i - 1] + current[i + 1]) / 2;
    const spare = current;
    current = next;
    next = spare;
  }
  return current;
}
