// input: 1
// input: -1
// input: 20
export function main(x: number) {
  let y = 0;
  checks: {
    if (x < 0) break checks;
    y = 1;
    inner: if (x > 10) {
      if (x > 15) break inner;
      y = 2;
    }
    y += 5;
  }
  return y;
}
