// input: series(4, (i) => i + 1), 3
// input: series(1, (i) => -2), -1
export function main(xs: Float64Array, start: number) {
  const pair = xs.reduce<readonly [number, number]>(([a, b], x) => [b + x, a], [start, 1]);
  let offset = start;
  const frozen = (
    (held: number) => (x: number) =>
      x + held
  )(offset);
  offset *= 10;
  const bounds = xs.reduce(
    ({ low, high }, x) => (x < low ? { low: x, high: low } : { low: high, high: x }),
    { low: 0, high: offset },
  );
  return { pair, bounds, moved: xs.map(frozen) };
}
