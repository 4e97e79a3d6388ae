// args: double
let last = -1;
let steady = 0;

export function main(milliseconds: number) {
  steady = milliseconds - last === 1000 ? steady + 1 : 0;
  last = milliseconds;
  if (milliseconds % 977 === 0 && milliseconds > 50000) return 2;
  return steady >= 600 ? 1 : 0;
}
