// input: Uint16Array.of(65535, 40000), Int8Array.of(-128, 127), Uint32Array.of(1, 4294967295)
export function main(words: Uint16Array, bytes: Int8Array, longs: Uint32Array) {
  const wide = [words[0] * words[1], -bytes[0], longs[0] - longs[1], words[0] << 16, ~longs[1]];
  words[0]++;
  bytes[1] += bytes[1];
  longs[0] -= 2;
  return { wide, less: bytes[0] < longs[0] };
}
