// input: 2
// input: -1
function line(x: number, slope = x * 2, offset = slope + 1) {
  return slope * x + offset;
}

export function main(x: number) {
  let made = 0;
  const tag = (id = ++made) => id;
  const maybe = x > 0 ? x : undefined;
  return [line(x), line(x, 0), line(x, undefined, 5), line(x, maybe), tag(), tag(maybe), tag()];
}
