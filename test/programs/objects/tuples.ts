// input: [2, true], 1
// input: [-1, false], 0
function extent(a: number, b: number): [low: number, high: number] {
  return a < b ? [a, b] : [b, a];
}

export function main(tagged: [number, boolean], k: number): [boolean, [number, number], number] {
  const range = extent(tagged[0], k);
  range[k] += 0.5;
  tagged[1] = !tagged[1];
  return [tagged[1], range, range.length];
}
