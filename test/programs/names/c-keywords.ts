// input: 1, 2
function register(int: number, double: number) {
  const { auto, signed, union } = { auto: int, signed: double, union: int * double };
  return auto + signed + union;
}

export function main(struct: number, goto: number) {
  let volatile = register(struct, goto);
  unsigned: for (let long = 0; long < 3; long++) {
    for (let short = 0; short < goto; short++) if (++volatile > 7) continue unsigned;
  }
  return {
    volatile,
    char: struct,
    default: goto,
    sizeof: 1 + goto,
    inline: [goto],
    restrict: goto > 0,
  };
}
