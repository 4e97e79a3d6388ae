// input: 1
// input: 0.5
// input: 9007199254740992
export function main(x: number) {
  const point = { x };
  const list = [x, x];
  const mixed = x++ + ++x * x-- - --x;
  // eslint-disable-next-line no-useless-assignment -- the increment must be lost
  x = x++;
  return [mixed, x, point.x++, --point.x, list[0]--, ++list[1], list[0] + list[1]];
}
