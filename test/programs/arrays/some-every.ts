// input: [1, -2, 3]
// input: [1, 2]
// input: []
export function main(xs: number[]) {
  let calls = 0;
  const some = xs.some((x) => (calls++, x < 0));
  const every = xs.every((x) => ((calls += 10), x > 0));
  return { some, every, calls };
}
