// input: 1, 0
// input: 4, 2
// input: 9, 9
export function main(k: number, base: number) {
  let tried = 0;
  switch (k) {
    case base + ++tried:
      return -tried;
    case ++tried + base:
    case base + (tried += 1):
      return tried * 10;
  }
  return tried;
}
