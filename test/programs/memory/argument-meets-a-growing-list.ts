// args: double[<=8], int32[<=3], double[<=3,<=2]
// input: [5], [1], [[1], [2, 3]]
// input: [5, 6, 8], [], []
export function main(samples: number[], counts: number[], rows: number[][]) {
  const spare: number[] = [];
  const chosen = counts.length > 0 ? counts : spare;
  spare.push(0.5);
  const extra = [1];
  const row = rows.length > 1 ? rows[1] : extra;
  extra.unshift(2);
  if (samples.length < 2) return { ends: samples, chosen, row };
  const ends = [samples[0]];
  ends.push(samples[samples.length - 1]);
  samples[1] = 0;
  return { ends, chosen, row };
}
