// input: 1000
export function main(n: number) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    const scratch = new Float64Array(64);
    const literal = [1, 2, 3];
    scratch[i % 64] += i;
    literal[i % 3] *= 2;
    total += scratch.reduce((a, b) => a + b) + literal[0];
  }
  return total;
}
