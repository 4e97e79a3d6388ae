// input: 5
// input: 10
let factorials: Float64Array | undefined;
let builds = 0;

function build() {
  builds++;
  const table = new Float64Array(20).fill(1);
  for (let i = 1; i < table.length; i++) table[i] = i * table[i - 1];
  return table;
}

export function main(n: number) {
  factorials ??= build();
  return [factorials[n], builds];
}
