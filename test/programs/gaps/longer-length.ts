// args: double[<=8], int32
// input: [1, 2, 3], 2
// input: [], 0
export function main(samples: number[], keep: number) {
  const squares: number[] = [];
  squares.length = samples.length;
  for (let i = 0; i < samples.length; i++) squares[i] = samples[i] * samples[i];
  const padded = samples.slice();
  padded.length = 10;
  padded.fill(-1, samples.length);
  const cut = samples.slice();
  cut.length = keep;
  const extended = [1];
  extended.length += 2;
  return { squares, padded, cut, count: extended.length, present: extended.filter(() => true) };
}
