// args: boolean, double
let wasClosed = false;
let cycles = 0;
let last = 0;
let rises = 0;

export function main(isClosed: boolean, level: number) {
  if (isClosed && !wasClosed) cycles++;
  wasClosed = isClosed;
  rises = level > last ? rises + 1 : 0;
  last = level;
  if (cycles > 1200) return 1;
  return rises === 700 ? 2 : 0;
}
