// input: -3
// input: 0.5
// input: 20
// input: NaN
export function main(x: number) {
  switch (true) {
    case x < 0:
      return -1;
    case x < 1: {
      const square = x * x;
      return square;
    }
    case x >= 1:
      return 1;
    default:
      return 99;
  }
}
