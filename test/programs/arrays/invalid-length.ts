// input: 3
// input: -1
export function main(n: number) {
  return n > 10 ? 0 : new Float64Array(n).length;
}
