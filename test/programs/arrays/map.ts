// input: Uint8Array.of(1, 100, 200), [1, 2, 4]
export function main(bytes: Uint8Array, xs: number[]) {
  return {
    wrapped: bytes.map((x) => x * 2.5),
    steps: xs.map((x, i, all) => (i > 0 ? x - all[i - 1] : 0)),
    flags: xs.map((x) => x > 1),
    roots: xs.map(Math.sqrt),
  };
}
