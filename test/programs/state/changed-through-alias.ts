// input: 1
// input: 2
const SETTINGS = { gains: [1, 2], trim: { offset: 0 } };

function nudge(values: number[], trim: { offset: number }, by: number) {
  values[1] += by;
  trim.offset -= by;
}

export function main(x: number) {
  const before = SETTINGS.gains[1] + SETTINGS.trim.offset * 10;
  nudge(SETTINGS.gains, SETTINGS.trim, x);
  return before;
}
