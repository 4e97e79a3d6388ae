// input: series(4, (i) => i), 1, 0
// out of range: series(4, (i) => i), 3, 1
// out of range: series(4, (i) => i), 3, 2
// out of range: series(4, (i) => i), 3, 3
// out of range: series(4, (i) => i), 3, 4
// out of range: series(4, (i) => i), 2, 5
const cursor = { at: 0 };

function advance() {
  cursor.at++;
}

export function main(xs: Float64Array, start: number, change: number) {
  const list = [...xs];
  const places = Float64Array.of(start);
  let i = start;
  cursor.at = start;
  let sum = xs[i] + list[start] + xs[cursor.at] + xs[places[0]];
  if (change === 1) i++;
  if (change === 2) list.pop();
  if (change === 3) advance();
  if (change === 4) places[0]++;
  sum += xs[i] + list[start] + xs[cursor.at] + xs[places[0]];
  for (let pass = 0; pass < 3 && change === 5; pass++) sum += xs[i++];
  return sum;
}
