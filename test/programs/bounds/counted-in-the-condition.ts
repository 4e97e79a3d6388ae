// input: 1.5
// input: 100
export function main(x: number) {
  const [halves, thirds, fifths]: number[][] = [[], [], []];
  let [i, j, left] = [0, 0, 5];
  do halves.push(x / 2 ** i);
  while (++i < 3);
  while (j++ < 4 && x > j) thirds.push(x / 3 ** j);
  while (left-- > 0) fifths.push(x / 5 ** left);
  return { halves, thirds, fifths };
}
