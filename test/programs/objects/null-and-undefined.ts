// input: 1
// input: 0
// input: -1
export function main(x: number) {
  const reading = x > 0 ? x : x < 0 ? null : undefined;
  return { reading, tests: [reading === null, reading === undefined, reading == null, !reading] };
}
