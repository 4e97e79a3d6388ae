// input: [1, 4, 9, 16]
// input: []
export function main(xs: number[]) {
  const slopes: number[] = [];
  for (let i = 0; i < xs.length - 1; i++) {
    for (let j = i + 1; j < xs.length; j++) slopes.push((xs[j] - xs[i]) / (j - i));
  }
  return slopes.sort((a, b) => a - b);
}
