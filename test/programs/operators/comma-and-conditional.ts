// input: 1, 2
// input: 5, -1
// input: 0, 0
export function main(a: number, b: number) {
  const grade = a > b ? (b < 0 ? a++ : b++) : a === b ? ((a += 5), a * 2) : (b -= a);
  return [grade, a, b];
}
