// input: 2
export function main(k: number) {
  const readers: (() => number)[] = [];
  for (let i = 0; i < 3; i++) readers.push(() => i * k);
  k += 1;
  return readers.map((read) => read());
}
