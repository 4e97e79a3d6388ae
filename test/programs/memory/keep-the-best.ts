// input: series(4, (i) => i + 1), 500
export function main(xs: Float64Array, tries: number) {
  let best = { score: -Infinity, candidate: xs };
  for (let t = 0; t < tries; t++) {
    const candidate = xs.map((x) => (x * t * 37) % 101);
    const score = candidate.reduce((a, b) => a + b, 0);
    if (score > best.score) best = { score, candidate };
  }
  return best;
}
