// input: 0, 1
// input: 2, -1
// input: NaN, 0
export function main(a: number, b: number) {
  let calls = 0;
  const next = () => ++calls;
  const box: { value?: number } = b > 0 ? { value: a } : {};
  box.value ??= next() * 100;
  a ||= next();
  b &&= next();
  return { a, b, value: box.value, calls };
}
