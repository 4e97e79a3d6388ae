// input: 7
const IS_TRACING = false;

export function main(x: number) {
  let before = x;
  if (IS_TRACING) [1].forEach(() => before++);
  x *= 2;
  return [before, x];
}
