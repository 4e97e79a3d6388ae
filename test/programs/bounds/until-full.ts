// input: 3
export function main(seed: number) {
  const accepted: number[] = [];
  while (accepted.length < 10) {
    seed = (seed * 75 + 74) % 65537;
    if (seed % 3 === 0) accepted.push(seed);
  }
  const spaced = [seed];
  for (;;) {
    if (spaced.length === 6) break;
    spaced.push(spaced[spaced.length - 1] / 2);
  }
  return { accepted, spaced };
}
