// input: 0
// input: -0
// input: 1
// input: 2
// input: 3
// input: 1.5
// input: NaN
export function main(k: number) {
  let trace = 0;
  switch (k) {
    case 0:
      trace += 1;
    // falls through
    case 1:
      trace += 10;
      break;
    default:
      trace += 100;
    // falls through
    case 2:
      trace += 1000;
    // falls through
    case 3:
      trace += 10000;
  }
  return trace;
}
